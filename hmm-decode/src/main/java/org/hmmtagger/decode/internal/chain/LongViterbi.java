package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** Viterbi that keeps a byte for each cell, the label that it came from, and so suits long lattices of few labels. */
final class LongViterbi {
    private static final int MOST_LABELS = 256;

    /** Positions in one array of back-pointers. */
    private static final int CHUNK = 1 << 12;

    private LongViterbi() {}

    static boolean suits(DenseLattice lattice) {
        return lattice.length() >= WindowedSums.LONG && lattice.labels() <= MOST_LABELS;
    }

    // δₜ(j) = score(t, j) + maxᵢ δₜ₋₁(i) + transition(i, j)
    static double decode(DenseLattice lattice, double[][] columns, int[] labels) {
        Transitions transitions = lattice.transitions();
        int size = lattice.labels();
        int last = lattice.length() - 1;
        byte[][] sources = new byte[last / CHUNK + 1][CHUNK * size];
        double[] before = new double[size];
        double[] now = new double[size];
        for (int t = 0; t <= last; t++) {
            lattice.logScores(t, now);
            Rows.requireScores(now, size, t);
            byte[] chunk = sources[t / CHUNK];
            for (int label = 0; label < size; label++) {
                int source = DenseViterbi.bestSource(before, columns[label], size);
                chunk[t % CHUNK * size + label] = (byte) source;
                now[label] += t == 0 ? transitions.logStart(label) : before[source] + columns[label][source];
            }
            double[] free = before;
            before = now;
            now = free;
        }
        for (int label = 0; label < size; label++) {
            before[label] += transitions.logEnd(label);
        }
        labels[last] = Rows.argMax(before, size);
        double best = before[labels[last]];
        for (int t = last; t > 0 && best != Rows.IMPOSSIBLE; t--) {
            labels[t - 1] = Byte.toUnsignedInt(sources[t / CHUNK][t % CHUNK * size + labels[t]]);
        }
        if (best == Rows.IMPOSSIBLE) {
            Arrays.fill(labels, 0, last + 1, 0);
        }
        return best;
    }
}
