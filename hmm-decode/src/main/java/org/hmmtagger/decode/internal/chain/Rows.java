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
            return new double[rows][Math.max(columns, FourLabels.WIDTH)];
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
