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

    /** Raises out(j) to in(i) + rows(i, j), for the first {@code count} indices i of {@code chosen}. */
    static void maxPlus(double[] in, double[][] rows, int[] chosen, int count, double[] out, int size) {
        for (int next = 0; next < count; next += 2) {
            int i = chosen[next];
            int k = chosen[Math.min(next + 1, count - 1)];
            maxTwo(in[i], rows[i], in[k], rows[k], out, size);
        }
    }

    private static void maxTwo(double a, double[] p, double b, double[] q, double[] out, int size) {
        for (int j = 0; j < size; j++) {
            out[j] = Math.max(out[j], Math.max(a + p[j], b + q[j]));
        }
    }

    /** out(j) = Σᵢ in(i) · rows(i, j) for i below {@code count}, with four sums at a time kept in registers. */
    static void shortSumProduct(double[] in, double[][] rows, int count, double[] out, int size) {
        for (int next = 0; next < size && size >= 4; next += 4) {
            int j = Math.min(next, size - 4);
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
        for (int j = 0; j < size && size < 4; j++) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += in[i] * rows[i][j];
            }
            out[j] = sum;
        }
    }

    /** out(j) = maxᵢ in(i) + rows(i, j), with four maxima at a time kept in registers; the last four may overlap. */
    static void shortMaxPlus(double[] in, double[][] rows, double[] out, int size) {
        for (int next = 0; next < size; next += 4) {
            int j = Math.min(next, size - 4);
            long a = rank(in[0] + rows[0][j]);
            long b = rank(in[0] + rows[0][j + 1]);
            long c = rank(in[0] + rows[0][j + 2]);
            long d = rank(in[0] + rows[0][j + 3]);
            for (int i = 1; i < size; i++) {
                double score = in[i];
                double[] row = rows[i];
                a = Math.max(a, rank(score + row[j]));
                b = Math.max(b, rank(score + row[j + 1]));
                c = Math.max(c, rank(score + row[j + 2]));
                d = Math.max(d, rank(score + row[j + 3]));
            }
            out[j] = value(a);
            out[j + 1] = value(b);
            out[j + 2] = value(c);
            out[j + 3] = value(d);
        }
    }

    /** Maps doubles to longs in the same order. In a scalar loop, the maximum of longs is the faster. */
    private static long rank(double value) {
        return flip(Double.doubleToRawLongBits(value));
    }

    /** Undoes {@link #rank}. */
    private static double value(long rank) {
        return Double.longBitsToDouble(flip(rank));
    }

    private static long flip(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
