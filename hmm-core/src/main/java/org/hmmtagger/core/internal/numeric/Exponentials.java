package org.hmmtagger.core.internal.numeric;

import java.util.Arrays;

/**
 * Many exponentials at once, as exp(x) = exp(x / 1024)¹⁰²⁴ with a Padé approximant inside. HotSpot vectorises these
 * loops because each is short, which it does not do for {@link Math#exp}. The relative error is below 1e-12 down to
 * x = −350 and below 1e-8 beyond. A loop that multiplies cells of two arrays may stay scalar.
 */
public final class Exponentials {
    /** Below this, the result is 0. */
    private static final double LEAST = -708;

    private static final double AT_LEAST = atLeast();

    private Exponentials() {}

    private static double atLeast() {
        double[] cell = {LEAST};
        exp(cell, new double[1], new double[1], 1, 0);
        return cell[0];
    }

    /**
     * Replaces each {@code logs[i][t]} by exp(logs[i][t] − greatest[t]), and fills {@code greatest} with the greatest
     * of each t, or −{@link Double#MAX_VALUE} if all are negative infinity.
     */
    public static void ofColumns(double[][] logs, int count, double[] greatest, double[] scratch) {
        Arrays.fill(greatest, 0, count, -Double.MAX_VALUE);
        for (double[] row : logs) {
            raise(greatest, row, count);
        }
        for (double[] row : logs) {
            exp(row, greatest, scratch, count, AT_LEAST);
        }
    }

    private static void raise(double[] greatest, double[] row, int count) {
        for (int t = 0; t < count; t++) {
            greatest[t] = Math.max(greatest[t], row[t]);
        }
    }

    private static void exp(double[] x, double[] offset, double[] scratch, int count, double zero) {
        shrink(x, offset, count);
        pade(x, scratch, count);
        power(scratch, x, count, zero);
    }

    private static void shrink(double[] x, double[] offset, int count) {
        for (int t = 0; t < count; t++) {
            x[t] = Math.max(x[t] - offset[t], LEAST) * (1.0 / 1024);
        }
    }

    // exp(r) ≈ (even + odd) / (even − odd)
    private static void pade(double[] x, double[] out, int count) {
        for (int t = 0; t < count; t++) {
            double r = x[t];
            double square = r * r;
            double even = 1 + square * (5.0 / 44 + square * (1.0 / 792 + square * (1.0 / 665280)));
            double odd = r * (0.5 + square * (1.0 / 66 + square * (1.0 / 15840)));
            out[t] = 1 + (odd + odd) / (even - odd);
        }
    }

    private static void power(double[] base, double[] out, int count, double zero) {
        for (int t = 0; t < count; t++) {
            double y = base[t] * base[t];
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            y *= y;
            out[t] = y * y - zero;
        }
    }
}
