package org.hmmtagger.decode;

import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** A lattice in which a path scores the sum of its labels' probabilities, and a label of probability 0 is impossible. */
record PosteriorLattice(Marginals marginals, int length, Transitions transitions) implements DenseLattice {
    @Override
    public void logScores(int position, double[] row) {
        marginals.row(position, row);
        for (int label = 0; label < labels(); label++) {
            row[label] = row[label] == 0 ? Double.NEGATIVE_INFINITY : row[label];
        }
    }
}
