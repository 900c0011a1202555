package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;
import java.util.Objects;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** Forward-backward in a dense lattice: in scaled arithmetic where that is exact, and otherwise in logarithms. */
public abstract class DenseSums {
    private static final int EVERY_ROW = -1;
    private static final int TWO_ROWS = 1;

    private final Weights weights = new Weights();
    private final ScaledForward scaled = new ScaledForward(weights);
    private final LogSums logs = new LogSums(weights);
    private final ExpectedMoves moves = new ExpectedMoves();
    private double[][] recentAlpha = new double[0][];
    private double[][] recentPrior = new double[0][];

    // ξₜ(i, j) is proportional to alpha[t](i) · transition(i, j) · ahead[t + 1](j), or to the same in logarithms.
    private double[][] alpha = new double[0][];
    private double[][] ahead = new double[0][];
    private double[][] gamma = new double[0][];
    private @Nullable Transitions transitions;
    private boolean inLogs;
    private int length;
    private int size;
    private double logSum;

    public double logSum(DenseLattice lattice) {
        if (lattice.length() == 0) {
            return 0;
        }
        weights.load(lattice.transitions());
        recentAlpha = Rows.atLeast(recentAlpha, 2, weights.size);
        recentPrior = Rows.atLeast(recentPrior, 2, weights.size);
        double result = scaled.run(lattice, recentAlpha, recentPrior, TWO_ROWS);
        return Double.isNaN(result) ? logs.forward(lattice, recentAlpha, TWO_ROWS) : result;
    }

    /** Returns the log sum of a lattice that may go on, and writes the log probability of each label at its last position. */
    double filter(DenseLattice lattice, double[] logAlpha) {
        int labels = lattice.labels();
        weights.load(lattice.transitions());
        recentAlpha = Rows.atLeast(recentAlpha, 2, labels);
        recentPrior = Rows.atLeast(recentPrior, 2, labels);
        double[] last = recentAlpha[(lattice.length() - 1) & TWO_ROWS];
        double result = scaled.run(lattice, recentAlpha, recentPrior, TWO_ROWS);
        if (Double.isNaN(result) || !scaled.canGoOn(last)) {
            result = logs.forward(lattice, recentAlpha, TWO_ROWS);
        } else {
            for (int label = 0; label < labels; label++) {
                last[label] = Math.log(last[label]);
            }
        }
        double total = result == IMPOSSIBLE ? 0 : Rows.logSumExp(last, labels);
        for (int label = 0; label < labels; label++) {
            logAlpha[label] = last[label] - total;
        }
        return result;
    }

    public void forwardBackward(DenseLattice lattice) {
        transitions = lattice.transitions();
        length = lattice.length();
        size = lattice.labels();
        logSum = 0;
        if (length == 0) {
            return;
        }
        weights.load(transitions);
        alpha = Rows.atLeast(alpha, length, size);
        ahead = Rows.atLeast(ahead, length, size);
        gamma = Rows.atLeast(gamma, length, size);
        logSum = scaled.run(lattice, alpha, ahead, EVERY_ROW);
        inLogs = Double.isNaN(logSum);
        if (inLogs) {
            inLogarithms(lattice);
        } else {
            backward();
        }
    }

    // γₜ₋₁(i) = αₜ₋₁(i) · Σⱼ transition(i, j) · γₜ(j) / priorₜ(j). Unlike a scaled β, this cannot overflow.
    private void backward() {
        scaled.endIn(alpha[length - 1], gamma[length - 1]);
        if (scaled.isWrittenOut()) {
            weights.four.backward(alpha, ahead, gamma, length);
            return;
        }
        for (int t = length - 1; t > 0; t--) {
            double[] ratio = ahead[t];
            double[] later = gamma[t];
            for (int j = 0; j < size; j++) {
                ratio[j] = later[j] / (ratio[j] + Double.MIN_NORMAL);
            }
            weights.backward(ratio, gamma[t - 1]);
            ScaledForward.multiply(gamma[t - 1], alpha[t - 1], gamma[t - 1], size);
        }
    }

    private void inLogarithms(DenseLattice lattice) {
        logSum = logs.forward(lattice, alpha, EVERY_ROW);
        logs.backward(lattice, ahead, gamma);
        for (int t = 0; t < length; t++) {
            double[] row = gamma[t];
            if (logSum == IMPOSSIBLE) {
                Arrays.fill(row, 0);
                continue;
            }
            for (int label = 0; label < size; label++) {
                row[label] += alpha[t][label];
            }
            double total = Rows.logSumExp(row, size);
            for (int label = 0; label < size; label++) {
                row[label] = Math.exp(row[label] - total);
                alpha[t][label] -= total;
            }
        }
    }

    public double logSum() {
        return logSum;
    }

    public double probability(int position, int label) {
        return Math.min(gamma[Objects.checkIndex(position, length)][Objects.checkIndex(label, size)], 1);
    }

    public void row(int position, double[] row) {
        System.arraycopy(gamma[Objects.checkIndex(position, length)], 0, row, 0, size);
    }

    /** Writes γ of some positions as a row for each label. */
    void copyByLabel(int first, int count, double[][] rows) {
        for (int label = 0; label < size; label++) {
            double[] row = rows[label];
            for (int t = 0; t < count; t++) {
                row[t] = gamma[first + t][label];
            }
        }
    }

    public void addRow(int position, double[] totals) {
        double[] row = gamma[Objects.checkIndex(position, length)];
        for (int label = 0; label < size; label++) {
            totals[label] += row[label];
        }
    }

    public int best(int position) {
        return Rows.argMax(gamma[Objects.checkIndex(position, length)], size);
    }

    public void addExpectedTransitions(double weight, double[] start, double[][] between, double[] end) {
        if (transitions == null || length == 0 || logSum == IMPOSSIBLE) {
            return;
        }
        Kernels.addScaled(weight, gamma[0], start, size);
        Kernels.addScaled(weight, gamma[length - 1], end, size);
        if (inLogs) {
            addMovesFromLogs(transitions, weight, between);
            return;
        }
        weights.load(transitions);
        if (scaled.isWrittenOut()) {
            weights.four.addMoves(alpha, ahead, length, weight, between);
        } else {
            moves.add(weights, alpha, ahead, length, weight, between);
        }
    }

    private void addMovesFromLogs(Transitions transitions, double weight, double[][] between) {
        for (int t = 1; t < length; t++) {
            for (int from = 0; from < size; from++) {
                if (gamma[t - 1][from] == 0) {
                    continue;
                }
                for (int to = 0; to < size; to++) {
                    double log = alpha[t - 1][from] + transitions.logTransition(from, to) + ahead[t][to];
                    if (log != IMPOSSIBLE) {
                        between[from][to] += weight * Math.exp(log);
                    }
                }
            }
        }
    }
}
