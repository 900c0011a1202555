package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/**
 * Forward and backward in logarithms, for tables that people read and for lattices whose labels differ by more than a
 * double's range. A step still multiplies scaled weights, and redoes in logarithms only the sums that came out tiny.
 */
public final class LogSums {
    private static final double TINY = 1e-280;

    private final Weights weights;
    private double[] scaled = new double[0];
    private double[] product = new double[0];
    private double[] scores = new double[0];

    public LogSums() {
        this(new Weights());
    }

    LogSums(Weights weights) {
        this.weights = weights;
    }

    /**
     * Fills rows with log α less a constant for each row, which keeps them exact in long sequences, and returns the log
     * sum. Position t goes to row {@code t & mask}.
     */
    double forward(DenseLattice lattice, double[][] alpha, int mask) {
        Transitions transitions = prepare(lattice.transitions());
        int size = weights.size;
        double total = 0;
        for (int t = 0; t < lattice.length(); t++) {
            double[] now = alpha[t & mask];
            if (t == 0) {
                for (int label = 0; label < size; label++) {
                    now[label] = transitions.logStart(label);
                }
            } else {
                step(transitions, alpha[(t - 1) & mask], now, true);
            }
            addScores(lattice, t, now, now);
            total += subtractMax(now);
        }
        double[] last = alpha[(lattice.length() - 1) & mask];
        for (int label = 0; label < size; label++) {
            scores[label] = last[label] + transitions.logEnd(label);
        }
        return total + Rows.logSumExp(scores, size);
    }

    /** Fills row t with score(t) + log βₜ and {@code beta}'s row t with log βₜ, each less a constant. */
    void backward(DenseLattice lattice, double[][] scoredBeta, double[][] beta) {
        Transitions transitions = prepare(lattice.transitions());
        int last = lattice.length() - 1;
        for (int label = 0; label < weights.size; label++) {
            beta[last][label] = transitions.logEnd(label);
        }
        for (int t = last; t > 0; t--) {
            addScores(lattice, t, beta[t], scoredBeta[t]);
            subtractMax(scoredBeta[t]);
            step(transitions, scoredBeta[t], beta[t - 1], false);
        }
    }

    /** out(j) = log Σᵢ exp(in(i) + transition(i, j)). The two arrays may be the same. */
    public void stepForward(Transitions transitions, double[] in, double[] out) {
        step(prepare(transitions), in, out, true);
    }

    /** out(i) = log Σⱼ exp(transition(i, j) + in(j)). */
    public void stepBackward(Transitions transitions, double[] in, double[] out) {
        step(prepare(transitions), in, out, false);
    }

    private Transitions prepare(Transitions transitions) {
        weights.load(transitions);
        product = Rows.atLeast(product, weights.size);
        scaled = Rows.atLeast(scaled, weights.size);
        scores = Rows.atLeast(scores, weights.size);
        return transitions;
    }

    private void step(Transitions transitions, double[] in, double[] out, boolean forward) {
        int size = weights.size;
        double offset = Weights.exponentiate(in, scaled, size) + weights.offset;
        if (forward) {
            weights.forward(scaled, product);
        } else {
            weights.backward(scaled, product);
        }
        for (int j = 0; j < size; j++) {
            if (product[j] >= TINY) {
                product[j] = Math.log(product[j]) + offset;
            } else {
                int terms = 0;
                for (int i = 0; i < size; i++) {
                    double term = in[i] + (forward ? transitions.logTransition(i, j) : transitions.logTransition(j, i));
                    if (term != IMPOSSIBLE) {
                        scaled[terms++] = term;
                    }
                }
                product[j] = Rows.logSumExp(scaled, terms);
            }
        }
        System.arraycopy(product, 0, out, 0, size);
    }

    private void addScores(DenseLattice lattice, int position, double[] in, double[] out) {
        lattice.logScores(position, scores);
        // The scaled pass gives up on a NaN or +∞, so this is the one place where sums need look for them.
        Rows.requireScores(scores, weights.size, position);
        for (int label = 0; label < weights.size; label++) {
            out[label] = in[label] + scores[label];
        }
    }

    private double subtractMax(double[] row) {
        double max = row[Rows.argMax(row, weights.size)];
        if (max != IMPOSSIBLE) {
            for (int label = 0; label < weights.size; label++) {
                row[label] -= max;
            }
        }
        return max;
    }
}
