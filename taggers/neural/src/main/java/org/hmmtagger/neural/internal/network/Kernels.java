package org.hmmtagger.neural.internal.network;

/**
 * Float arithmetic in the form that HotSpot's C2 compiler turns into SIMD instructions.
 *
 * <p>Two rules keep it so: every array in an inner loop is read at the same index, which is why a matrix is an array
 * of rows, and a loop body has at most six products. A larger body is not unrolled, and runs six times slower.
 *
 * <p>Each cell adds its products one at a time in index order, so a row's result does not depend on which rows it is
 * computed with. That makes results independent of batches and threads.
 */
final class Kernels {
    /** Rows of the result that stay in the first-level cache while the weights stream past. */
    private static final int BLOCK = 12;

    /** Where the approximation of tanh reaches 1. */
    private static final float SATURATED = 4.97f;

    private Kernels() {}

    /** For each pair of rows: right += left · matrix. */
    static void multiplyAdd(RowPairs rows, float[][] matrix) {
        int even = rows.size() & ~1;
        for (int from = 0; from < even; from += BLOCK) {
            multiplyBlock(rows.left(), matrix, rows.right(), from, Math.min(even, from + BLOCK));
        }
        if (even < rows.size()) {
            multiplyRow(rows.left()[even], matrix, rows.right()[even]);
        }
    }

    private static void multiplyBlock(float[][] a, float[][] b, float[][] c, int from, int to) {
        int k = 0;
        for (; k + 3 <= b.length; k += 3) {
            for (int i = from; i < to; i += 2) {
                float[] p = a[i];
                float[] q = a[i + 1];
                addThreeToTwo(c[i], c[i + 1], b, k, p[k], p[k + 1], p[k + 2], q[k], q[k + 1], q[k + 2]);
            }
        }
        for (; k < b.length; k++) {
            for (int i = from; i < to; i++) {
                addScaled(c[i], a[i][k], b[k]);
            }
        }
    }

    private static void multiplyRow(float[] a, float[][] b, float[] c) {
        int k = 0;
        for (; k + 4 <= b.length; k += 4) {
            addFour(c, b, k, a[k], a[k + 1], a[k + 2], a[k + 3]);
        }
        for (; k < b.length; k++) {
            addScaled(c, a[k], b[k]);
        }
    }

    /** For the rows k of a matrix in [from, to): matrix[k] += Σ left[k] · right, over all pairs of rows. */
    static void addOuterProducts(RowPairs rows, float[][] matrix, int from, int to) {
        float[][] a = rows.left();
        float[][] b = rows.right();
        int even = from + ((to - from) & ~1);
        int triples = rows.size() - rows.size() % 3;
        for (int i = 0; i < triples; i += 3) {
            float[] p = a[i];
            float[] q = a[i + 1];
            float[] r = a[i + 2];
            for (int k = from; k < even; k += 2) {
                addThreeToTwo(matrix[k], matrix[k + 1], b, i, p[k], q[k], r[k], p[k + 1], q[k + 1], r[k + 1]);
            }
        }
        for (int k = from; k < to; k++) {
            for (int i = k < even ? triples : 0; i < rows.size(); i++) {
                addScaled(matrix[k], a[i][k], b[i]);
            }
        }
    }

    private static void addThreeToTwo(
            float[] p, float[] q, float[][] b, int first, float p0, float p1, float p2, float q0, float q1, float q2) {
        float[] b0 = b[first];
        float[] b1 = b[first + 1];
        float[] b2 = b[first + 2];
        for (int j = 0; j < p.length; j++) {
            float v0 = b0[j];
            float v1 = b1[j];
            float v2 = b2[j];
            p[j] = p[j] + p0 * v0 + p1 * v1 + p2 * v2;
            q[j] = q[j] + q0 * v0 + q1 * v1 + q2 * v2;
        }
    }

    private static void addFour(float[] sum, float[][] b, int first, float a0, float a1, float a2, float a3) {
        float[] b0 = b[first];
        float[] b1 = b[first + 1];
        float[] b2 = b[first + 2];
        float[] b3 = b[first + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j] + a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
        }
    }

    static void addScaled(float[] sum, float factor, float[] row) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }

    static void multiplyCells(float[] row, float[] factors) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factors[j];
        }
    }

    /** Writes tanh of each cell, to within 1e-4, by seven terms of Lambert's continued fraction. */
    static void tanh(float[] from, float[] to) {
        for (int j = 0; j < to.length; j++) {
            to[j] = Math.max(-SATURATED, Math.min(SATURATED, from[j]));
        }
        for (int j = 0; j < to.length; j++) {
            float x = to[j];
            float s = x * x;
            to[j] = x * (135135 + s * (17325 + s * (378 + s))) / (135135 + s * (62370 + s * (3150 + s * 28)));
        }
    }
}
