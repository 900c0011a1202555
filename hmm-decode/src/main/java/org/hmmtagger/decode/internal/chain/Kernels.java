package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;

/**
 * The inner loops of dense lattices. HotSpot 17 vectorises a loop only if it indexes
 * every array alike, has no reduction and is short. So a pass folds five rows into the result: with six, the loop is
 * over the unrolling limit and runs at less than half the speed.
 */
final class Kernels {
    private Kernels() {}

    /** Lists the indices of the values other than {@code zero}, and returns their number. */
    static int nonZeros(double[] values, int size, double zero, int[] indices) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (values[i] != zero) {
                indices[count++] = i;
            }
        }
        return count;
    }

    /** out(j) = Σᵢ in(i) · rows(i, j), for i below {@code count}. */
    static void sumProduct(double[] in, double[][] rows, int count, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        int i = 0;
        for (; i + 5 <= count; i += 5) {
            addFive(
                    in[i],
                    rows[i],
                    in[i + 1],
                    rows[i + 1],
                    in[i + 2],
                    rows[i + 2],
                    in[i + 3],
                    rows[i + 3],
                    in[i + 4],
                    rows[i + 4],
                    out,
                    size);
        }
        int last = count - 1;
        if (i == last) {
            addScaled(in[i], rows[i], out, size);
        } else if (i < last) {
            // The last row stands in for those that are missing, with a factor of 0.
            double second = i + 1 < last ? in[i + 1] : 0;
            double third = i + 2 < last ? in[i + 2] : 0;
            double[] row = rows[last];
            addFive(
                    in[i],
                    rows[i],
                    second,
                    rows[i + 1],
                    third,
                    rows[Math.min(i + 2, last)],
                    in[last],
                    row,
                    0,
                    row,
                    out,
                    size);
        }
    }

    private static void addFive(
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            double e,
            double[] u,
            double[] out,
            int size) {
        for (int j = 0; j < size; j++) {
            out[j] += (a * p[j] + b * q[j]) + (c * r[j] + (d * s[j] + e * u[j]));
        }
    }

    static void addScaled(double factor, double[] row, double[] out, int size) {
        for (int j = 0; j < size; j++) {
            out[j] += factor * row[j];
        }
    }

    static void addProduct(double factor, double[] a, double[] b, double[] out, int size) {
        for (int j = 0; j < size; j++) {
            out[j] += factor * (a[j] * b[j]);
        }
    }

    /** out(j) = max of in(i) + rows(i, j), over the first {@code count} indices i of {@code chosen}. */
    static void maxPlus(double[] in, double[][] rows, int[] chosen, int count, double[] out, int size) {
        if (count % 2 == 0) {
            Arrays.fill(out, 0, size, Rows.IMPOSSIBLE);
        } else {
            double score = in[chosen[0]];
            double[] row = rows[chosen[0]];
            for (int j = 0; j < size; j++) {
                out[j] = score + row[j];
            }
        }
        for (int next = count % 2; next < count; next += 2) {
            maxTwo(in[chosen[next]], rows[chosen[next]], in[chosen[next + 1]], rows[chosen[next + 1]], out, size);
        }
    }

    private static void maxTwo(double a, double[] p, double b, double[] q, double[] out, int size) {
        for (int j = 0; j < size; j++) {
            out[j] = Math.max(out[j], Math.max(a + p[j], b + q[j]));
        }
    }

    /** out(j) = Σᵢ in(i) · rows(i, j) for i below {@code count}, with four sums at a time kept in registers. */
    static void shortSumProduct(double[] in, double[][] rows, int count, double[] out, int size) {
        int j = 0;
        for (; j + 4 <= size; j += 4) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < count; i++) {
                double factor = in[i];
                double[] row = rows[i];
                a += factor * row[j];
                b += factor * row[j + 1];
                c += factor * row[j + 2];
                d += factor * row[j + 3];
            }
            out[j] = a;
            out[j + 1] = b;
            out[j + 2] = c;
            out[j + 3] = d;
        }
        for (; j < size; j++) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += in[i] * rows[i][j];
            }
            out[j] = sum;
        }
    }

    /** out(j) = maxᵢ in(i) + rows(i, j), with four maxima at a time kept in registers. */
    static void shortMaxPlus(double[] in, double[][] rows, double[] out, int size) {
        int j = 0;
        for (; j + 4 <= size; j += 4) {
            double a = in[0] + rows[0][j];
            double b = in[0] + rows[0][j + 1];
            double c = in[0] + rows[0][j + 2];
            double d = in[0] + rows[0][j + 3];
            for (int i = 1; i < size; i++) {
                double score = in[i];
                double[] row = rows[i];
                a = Math.max(a, score + row[j]);
                b = Math.max(b, score + row[j + 1]);
                c = Math.max(c, score + row[j + 2]);
                d = Math.max(d, score + row[j + 3]);
            }
            out[j] = a;
            out[j + 1] = b;
            out[j + 2] = c;
            out[j + 3] = d;
        }
        for (; j < size; j++) {
            double max = in[0] + rows[0][j];
            for (int i = 1; i < size; i++) {
                max = Math.max(max, in[i] + rows[i][j]);
            }
            out[j] = max;
        }
    }
}
