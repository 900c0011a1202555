package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;

/** Grow-only scratch arrays, and small reductions over a row. */
public final class Rows {
    static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

    private Rows() {}

    /** Returns the array, or a longer one with any contents. */
    public static double[] atLeast(double[] row, int size) {
        return row.length >= size ? row : new double[Math.max(size, row.length + row.length / 2)];
    }

    /** Returns the array, or a longer one of zeros. */
    public static int[] atLeast(int[] row, int size) {
        return row.length >= size ? row : new int[Math.max(size, row.length + row.length / 2)];
    }

    /** Returns the table, or one with enough rows and columns, never fewer than four, and any contents. */
    public static double[][] atLeast(double[][] table, int rows, int columns) {
        int width = table.length == 0 ? 0 : table[0].length;
        if (width < columns) {
            return new double[rows][wholeCacheLines(columns)];
        }
        if (table.length >= rows) {
            return table;
        }
        double[][] grown = Arrays.copyOf(table, Math.max(rows, table.length + table.length / 2));
        for (int row = table.length; row < grown.length; row++) {
            grown[row] = new double[width];
        }
        return grown;
    }

    /**
     * Rounds a row's length up so that, with an array's 16-byte header, it fills whole 64-byte cache lines. Rows that lie
     * side by side then share their alignment, and a vectorised loop that has aligned one of them has aligned all.
     */
    private static int wholeCacheLines(int doubles) {
        return (doubles + 2 + 7) / 8 * 8 - 2;
    }

    /** Returns the first index of the greatest value. */
    public static int argMax(double[] row, int size) {
        int best = 0;
        double max = row[0];
        for (int i = 1; i < size; i++) {
            if (row[i] > max) {
                max = row[i];
                best = i;
            }
        }
        return best;
    }

    /** Tells whether a row holds neither NaN nor positive infinity. */
    static boolean areScores(double[] row, int size) {
        return firstFault(row, size) == size;
    }

    /** Throws {@link IllegalArgumentException} naming the first log score of a position that is NaN or +∞. */
    public static void requireScores(double[] row, int size, long position) {
        int label = firstFault(row, size);
        if (label < size) {
            throw new IllegalArgumentException(
                    "the log score of label " + label + " at position " + position + " is " + row[label]);
        }
    }

    private static int firstFault(double[] row, int size) {
        int label = 0;
        while (label < size && row[label] < Double.POSITIVE_INFINITY) {
            label++;
        }
        return label;
    }

    /** Returns log Σ exp(row). */
    public static double logSumExp(double[] row, int size) {
        double max = size == 0 ? IMPOSSIBLE : row[argMax(row, size)];
        if (max == IMPOSSIBLE) {
            return IMPOSSIBLE;
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.exp(row[i] - max);
        }
        return max + Math.log(sum);
    }
}
