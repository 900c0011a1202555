package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.Trellis;

/** A cell for every label at every position. */
final class DenseLayout implements Layout {
    private final Transitions transitions;
    private final double[][] scores;
    private final List<List<Cell>> columns = new ArrayList<>();
    private final double logSum;

    DenseLayout(DenseLattice lattice, Vocabulary labels) {
        transitions = lattice.transitions();
        scores = new double[lattice.length()][labels.size()];
        Trellis trellis = Trellis.of(lattice);
        logSum = trellis.logSum();
        int[] path = trellis.bestPath().labels();
        for (int t = 0; t < scores.length; t++) {
            lattice.logScores(t, scores[t]);
            List<Cell> cells = new ArrayList<>();
            for (int label = 0; label < labels.size(); label++) {
                cells.add(new Cell(
                        labels.name(label),
                        "",
                        trellis.logViterbi(t, label),
                        trellis.predecessor(t, label),
                        trellis.logAlpha(t, label),
                        trellis.logBeta(t, label),
                        trellis.gamma(t, label),
                        trellis.bestPath().isPossible() && path[t] == label));
            }
            columns.add(cells);
        }
    }

    @Override
    public List<Cell> cells(int position) {
        return columns.get(position);
    }

    @Override
    public double logSum() {
        return logSum;
    }

    @Override
    public List<String> factorNames(int position) {
        return List.of(position == 0 ? "start" : "transition", "emission");
    }

    @Override
    public double[] logFactors(int position, int from, int to) {
        return new double[] {
            position == 0 ? transitions.logStart(to) : transitions.logTransition(from, to), scores[position][to]
        };
    }

    @Override
    public double logEnd(int index) {
        return transitions.logEnd(index);
    }
}
