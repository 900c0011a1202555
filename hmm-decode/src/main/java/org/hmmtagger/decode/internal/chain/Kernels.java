package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;

/**
 * The inner loops of dense lattices. HotSpot 17 vectorises a loop only if it is short, indexes every array alike and
 * has no reduction, so each pass folds a few matrix rows into the result.
 */
final class Kernels {
    private Kernels() {}

    /** out(j) = Σᵢ in(i) · rows(i, j), for i below {@code count} and j below {@code size}. */
    static void sumProduct(double[] in, double[][] rows, int count, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            addFour(in[i], rows[i], in[i + 1], rows[i + 1], in[i + 2], rows[i + 2], in[i + 3], rows[i + 3], out, size);
        }
        for (; i < count; i++) {
            addScaled(in[i], rows[i], out, size);
        }
    }

    private static void addFour(
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            double[] out,
            int size) {
        for (int j = 0; j < size; j++) {
            out[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    static void addScaled(double factor, double[] row, double[] out, int size) {
        for (int j = 0; j < size; j++) {
            out[j] += factor * row[j];
        }
    }

    /** out(j) = maxᵢ in(i) + rows(i, j). */
    static void maxPlus(double[] in, double[][] rows, double[] out, int size) {
        Arrays.fill(out, 0, size, Rows.IMPOSSIBLE);
        for (int i = 0; i < size; i++) {
            double score = in[i];
            if (score != Rows.IMPOSSIBLE) {
                double[] row = rows[i];
                for (int j = 0; j < size; j++) {
                    out[j] = Math.max(out[j], score + row[j]);
                }
            }
        }
    }
}
