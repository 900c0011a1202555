package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** Viterbi in a dense lattice. The way forward keeps only maxima; the way back finds which label gave each. */
public final class DenseViterbi {
    private @Nullable Transitions loaded;
    private final FourLabels four = new FourLabels();
    private final MaxProduct maxProduct = new MaxProduct();
    private double[][] columns = new double[0][];
    private double[][] delta = new double[0][];
    private double[] scores = new double[0];
    /** Each label's scores, summed. A NaN or +∞ stays in a sum, which is cheaper than a test of each score. */
    private double[] totals = new double[0];

    public double decode(DenseLattice lattice, int[] labels) {
        if (LongViterbi.suits(lattice)) {
            load(lattice.transitions());
            return LongViterbi.decode(lattice, columns, labels);
        }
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
            labels[t - 1] = size <= FourLabels.WIDTH
                    ? four.bestSource(delta[t - 1], labels[t])
                    : bestSource(delta[t - 1], columns[labels[t]], size);
        }
        return best;
    }

    static int bestSource(double[] before, double[] column, int size) {
        int best = 0;
        double max = before[0] + column[0];
        for (int from = 1; from < size; from++) {
            double score = before[from] + column[from];
            if (score > max) {
                max = score;
                best = from;
            }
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
                return delta[position - 1][way] + (node == END ? transitions.logEnd(way) : columns[node][way]);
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
        lattice.logScores(0, scores);
        for (int label = 0; label < size; label++) {
            delta[0][label] = transitions.logStart(label) + scores[label];
        }
        if (size <= FourLabels.WIDTH) {
            four.viterbi(lattice, delta);
            // Math.max hands a NaN or +∞ on to every later row.
            requireScores(lattice, delta[length - 1]);
            return;
        }
        System.arraycopy(scores, 0, totals, 0, size);
        for (int t = 1; t < length; t++) {
            double[] now = delta[t];
            maxProduct.step(delta[t - 1], now);
            lattice.logScores(t, scores);
            for (int label = 0; label < size; label++) {
                now[label] += scores[label];
                totals[label] += scores[label];
            }
        }
        requireScores(lattice, totals);
    }

    /** If a row that all scores went into shows a fault, finds the score that caused it. */
    private void requireScores(DenseLattice lattice, double[] witness) {
        int size = lattice.labels();
        if (!Rows.areScores(witness, size)) {
            for (int t = 0; t < lattice.length(); t++) {
                lattice.logScores(t, scores);
                Rows.requireScores(scores, size, t);
            }
        }
    }

    private void load(Transitions transitions) {
        if (transitions == loaded) {
            return;
        }
        int size = transitions.labels();
        columns = Rows.atLeast(columns, size, size);
        scores = Rows.atLeast(scores, size);
        totals = Rows.atLeast(totals, size);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                columns[to][from] = transitions.logTransition(from, to);
            }
        }
        if (size <= FourLabels.WIDTH) {
            four.load(columns, size, IMPOSSIBLE);
        } else {
            maxProduct.load(columns, size);
        }
        loaded = transitions;
    }
}
