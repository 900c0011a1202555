package org.hmmtagger.decode;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.internal.chain.LogSums;

/**
 * The textbook tables of a dense lattice, for reading: α, β, γ, ξ, and Viterbi's δ and ψ. Immutable. Positions count
 * from 0. α, β and δ are unscaled, so they are given as natural logarithms. For speed, use a {@link Decoder}.
 */
public final class Trellis {
    private final Transitions transitions;
    private final double[][] scores;
    private final double[][] alpha;
    private final double[][] beta;
    private final double[][] gamma;
    private final double[][] delta;
    private final int[][] predecessor;
    private final double logSum;
    private final ScoredPath best;

    private Trellis(DenseLattice lattice) {
        transitions = lattice.transitions();
        int length = lattice.length();
        int labels = lattice.labels();
        scores = new double[length][labels];
        alpha = new double[length][labels];
        beta = new double[length][labels];
        gamma = new double[length][labels];
        delta = new double[length][labels];
        predecessor = new int[length][labels];
        Decoder decoder = new Decoder();
        best = decoder.viterbi(lattice);
        Marginals marginals = decoder.marginals(lattice);
        logSum = marginals.logSum();
        for (int t = 0; t < length; t++) {
            lattice.logScores(t, scores[t]);
            marginals.row(t, gamma[t]);
            fillViterbi(t);
        }
        if (length > 0) {
            fillSums();
        }
    }

    /** Fills the tables. */
    public static Trellis of(DenseLattice lattice) {
        return new Trellis(lattice);
    }

    /** Returns the number of positions. */
    public int length() {
        return scores.length;
    }

    /** Returns the number of labels. */
    public int labels() {
        return transitions.labels();
    }

    /** Returns the log of the summed weight of all paths. */
    public double logSum() {
        return logSum;
    }

    /** Returns the path that {@link Decoder#viterbi} finds. Its score includes that of ending. */
    public ScoredPath bestPath() {
        return best;
    }

    /** Returns log α: the probability of the observations up to and including a position, and of the label there. */
    public double logAlpha(int position, int label) {
        return alpha[position][label];
    }

    /** Returns log β: the probability of the observations after a position, and of ending, given the label there. */
    public double logBeta(int position, int label) {
        return beta[position][label];
    }

    /** Returns γ: the probability of a label at a position, given all observations; 0 if they are impossible. */
    public double gamma(int position, int label) {
        return gamma[position][label];
    }

    /** Returns ξ: the probability of one label at a position and another at the next, given all observations. */
    public double xi(int position, int from, int to) {
        // γ times the share of β that goes by way of the second label.
        double way = transitions.logTransition(from, to) + scores[position + 1][to] + beta[position + 1][to];
        return gamma[position][from] == 0 ? 0 : gamma[position][from] * Math.exp(way - beta[position][from]);
    }

    /** Returns log δ: the score of the best path up to and including a label at a position. */
    public double logViterbi(int position, int label) {
        return delta[position][label];
    }

    /** Returns ψ: the label before on that path, or -1 at the first position and where there is no path. */
    public int predecessor(int position, int label) {
        return predecessor[position][label];
    }

    private void fillViterbi(int t) {
        for (int to = 0; to < labels(); to++) {
            double max = t == 0 ? transitions.logStart(to) : Double.NEGATIVE_INFINITY;
            int argMax = -1;
            for (int from = 0; t > 0 && from < labels(); from++) {
                double score = delta[t - 1][from] + transitions.logTransition(from, to);
                if (score > max) {
                    max = score;
                    argMax = from;
                }
            }
            delta[t][to] = max + scores[t][to];
            predecessor[t][to] = delta[t][to] == Double.NEGATIVE_INFINITY ? -1 : argMax;
        }
    }

    // αₜ(j) = bₜ(j) Σᵢ αₜ₋₁(i) a(i, j) and βₜ(i) = Σⱼ a(i, j) bₜ₊₁(j) βₜ₊₁(j)
    private void fillSums() {
        LogSums sums = new LogSums();
        Arrays.setAll(alpha[0], transitions::logStart);
        add(alpha[0], scores[0], alpha[0]);
        for (int t = 1; t < length(); t++) {
            sums.stepForward(transitions, alpha[t - 1], alpha[t]);
            add(alpha[t], scores[t], alpha[t]);
        }
        Arrays.setAll(beta[length() - 1], transitions::logEnd);
        double[] ahead = new double[labels()];
        for (int t = length() - 1; t > 0; t--) {
            add(beta[t], scores[t], ahead);
            sums.stepBackward(transitions, ahead, beta[t - 1]);
        }
    }

    private static void add(double[] a, double[] b, double[] sum) {
        Arrays.setAll(sum, label -> a[label] + b[label]);
    }
}
