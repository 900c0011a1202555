package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** Viterbi in a dense lattice. The way forward keeps only maxima; the way back finds which label gave each. */
public final class DenseViterbi {
    private @Nullable Transitions loaded;
    private double[][] rows = new double[0][];
    private double[][] delta = new double[0][];
    private double[] scores = new double[0];

    public double decode(DenseLattice lattice, int[] labels) {
        fill(lattice);
        Transitions transitions = lattice.transitions();
        int size = lattice.labels();
        int last = lattice.length() - 1;
        for (int label = 0; label < size; label++) {
            scores[label] = delta[last][label] + transitions.logEnd(label);
        }
        labels[last] = Rows.argMax(scores, size);
        double best = scores[labels[last]];
        if (best == IMPOSSIBLE) {
            Arrays.fill(labels, 0, last + 1, 0);
            return best;
        }
        for (int t = last; t > 0; t--) {
            for (int from = 0; from < size; from++) {
                scores[from] = delta[t - 1][from] + rows[from][labels[t]];
            }
            labels[t - 1] = Rows.argMax(scores, size);
        }
        return best;
    }

    public ViterbiGraph graph(DenseLattice lattice) {
        fill(lattice);
        Transitions transitions = lattice.transitions();
        return new ViterbiGraph() {
            @Override
            public int ways(int position, int node) {
                return transitions.labels();
            }

            @Override
            public int source(int position, int node, int way) {
                return way;
            }

            @Override
            public double score(int position, int node, int way) {
                return delta[position - 1][way] + (node == END ? transitions.logEnd(way) : rows[way][node]);
            }

            @Override
            public int label(int node) {
                return node;
            }
        };
    }

    // δₜ(j) = score(t, j) + maxᵢ δₜ₋₁(i) + transition(i, j)
    private void fill(DenseLattice lattice) {
        Transitions transitions = lattice.transitions();
        int size = transitions.labels();
        int length = lattice.length();
        load(transitions);
        delta = Rows.atLeast(delta, length, size);
        for (int label = 0; label < size; label++) {
            delta[0][label] = transitions.logStart(label);
        }
        for (int t = 0; t < length; t++) {
            double[] now = delta[t];
            if (t > 0) {
                Kernels.maxPlus(delta[t - 1], rows, now, size);
            }
            lattice.logScores(t, scores);
            for (int label = 0; label < size; label++) {
                now[label] += scores[label];
            }
        }
    }

    private void load(Transitions transitions) {
        if (transitions == loaded) {
            return;
        }
        int size = transitions.labels();
        rows = Rows.atLeast(rows, size, size);
        scores = Rows.atLeast(scores, size);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                rows[from][to] = transitions.logTransition(from, to);
            }
        }
        loaded = transitions;
    }
}
