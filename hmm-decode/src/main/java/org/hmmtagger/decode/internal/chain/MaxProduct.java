package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;

/**
 * Viterbi's step, out(j) = maxᵢ δ(i) + transition(i, j), without most of its rows and yet exact to the bit.
 *
 * <p>Every transition(i, j) is at most rowBound(i) + columnBound(j). The most promising rows go first. After them, a row
 * can matter only if its promise, δ(i) + rowBound(i), is above the least out(j) − columnBound(j).
 */
final class MaxProduct {
    /** Covers the rounding of the sums that are compared, as a share of their size. */
    private static final double MARGIN = 1e-12;

    /** With fewer labels, choosing rows costs more than it saves. */
    private static final int SHORT = 13;

    private static final double NARROWEST = 1e-3;
    private static final double WIDEST = 50;

    private final Matrix moves = new Matrix();
    private double[] rowBound = new double[0];
    private double[] columnBound = new double[0];
    private double[] promise = new double[0];
    private int[] chosen = new int[0];
    private int size;
    private double magnitude;
    /** How far below the best promise the first round reaches. It adapts to the data, and affects only the speed. */
    private double reach = 1;

    /** Takes the log scores of transitions, as a row for each to-label. */
    void load(double[][] columns, int size) {
        this.size = size;
        moves.resize(size);
        rowBound = Rows.atLeast(rowBound, size);
        columnBound = Rows.atLeast(columnBound, size);
        promise = Rows.atLeast(promise, size);
        chosen = Rows.atLeast(chosen, size);
        Arrays.fill(rowBound, IMPOSSIBLE);
        magnitude = 1;
        for (int to = 0; to < size; to++) {
            double[] column = columns[to];
            columnBound[to] = column[Rows.argMax(column, size)];
            for (int from = 0; from < size; from++) {
                moves.rows[from][to] = column[from];
                if (column[from] != IMPOSSIBLE) {
                    rowBound[from] = Math.max(rowBound[from], column[from] - columnBound[to]);
                    magnitude = Math.max(magnitude, Math.abs(column[from]));
                }
            }
        }
        moves.index(IMPOSSIBLE);
    }

    void step(double[] delta, double[] out) {
        if (size < SHORT) {
            Kernels.shortMaxPlus(delta, moves.rows, out, size);
            return;
        }
        double[] maxima = moves.rows[size];
        Arrays.fill(maxima, 0, size, IMPOSSIBLE);
        if (moves.sparse) {
            moves.sparseMaxPlus(delta, maxima);
        } else {
            inTwoRounds(delta, maxima);
        }
        System.arraycopy(maxima, 0, out, 0, size);
    }

    private void inTwoRounds(double[] delta, double[] out) {
        for (int i = 0; i < size; i++) {
            promise[i] = delta[i] + rowBound[i];
        }
        double best = promise[Rows.argMax(promise, size)];
        if (best == IMPOSSIBLE) {
            return;
        }
        int first = choose(best - reach);
        Kernels.maxPlus(delta, moves.rows, chosen, first, out, size);
        double floor = floor(out);
        for (int k = 0; k < first; k++) {
            promise[chosen[k]] = IMPOSSIBLE;
        }
        int second = choose(floor - MARGIN * (Math.abs(best) + magnitude));
        Kernels.maxPlus(delta, moves.rows, chosen, second, out, size);
        reach = 3 * second > first ? Math.min(WIDEST, reach * 1.05) : Math.max(NARROWEST, reach * 0.95);
    }

    private int choose(double above) {
        // A finite bar keeps NaN, whose sign is not defined, out of the differences.
        double bar = Math.max(above, -Double.MAX_VALUE);
        int count = 0;
        for (int i = 0; i < size; i++) {
            chosen[count] = i;
            // The sign bit, since a branch here could not be predicted.
            count += (int) (Double.doubleToRawLongBits(bar - promise[i]) >>> 63);
        }
        return count;
    }

    private double floor(double[] out) {
        double min = Double.POSITIVE_INFINITY;
        for (int j = 0; j < size; j++) {
            // For a label that nothing leads to, the difference is NaN and is passed over.
            double slack = out[j] - columnBound[j];
            if (slack < min) {
                min = slack;
            }
        }
        return min;
    }
}
