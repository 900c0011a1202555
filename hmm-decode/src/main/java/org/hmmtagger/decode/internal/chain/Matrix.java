package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;

/** A reusable square matrix of weights or log scores. Its products skip zeros of the vector, and its own if many. */
final class Matrix {
    /** A listed cell costs about as much as this many in a vectorised row. */
    private static final int SPARSE_RATIO = 8;
    /** Rows shorter than this are over before a vectorised loop has started. */
    private static final int SHORT = 10;

    /** One more row takes results, as it is aligned like the others. */
    double[][] rows = new double[0][];

    private int size;
    private int[] chosen = new int[0];
    private double[] factors = new double[0];
    private double[][] used = new double[0][];

    // If sparse, the cells of row i that are not zero are numbered from firstCell[i] to before firstCell[i + 1].
    boolean sparse;
    int[] firstCell = new int[0];
    int[] cellColumn = new int[0];
    double[] cellValue = new double[0];

    /** Makes room. The caller then fills {@link #rows} and calls {@link #index}. */
    void resize(int size) {
        this.size = size;
        rows = Rows.atLeast(rows, size + 1, size);
        chosen = Rows.atLeast(chosen, size);
        factors = Rows.atLeast(factors, size);
        used = used.length < size ? new double[size][] : used;
    }

    /** Lists the cells other than {@code zero} if they are few. */
    void index(double zero) {
        long limit = (long) size * size / SPARSE_RATIO;
        int cells = 0;
        for (int i = 0; i < size && cells <= limit; i++) {
            cells += Kernels.nonZeros(rows[i], size, zero, chosen);
        }
        sparse = cells <= limit;
        if (!sparse) {
            return;
        }
        firstCell = Rows.atLeast(firstCell, size + 1);
        cellColumn = Rows.atLeast(cellColumn, cells);
        cellValue = Rows.atLeast(cellValue, cells);
        for (int i = 0; i < size; i++) {
            int count = Kernels.nonZeros(rows[i], size, zero, chosen);
            for (int k = 0; k < count; k++) {
                cellColumn[firstCell[i] + k] = chosen[k];
                cellValue[firstCell[i] + k] = rows[i][chosen[k]];
            }
            firstCell[i + 1] = firstCell[i] + count;
        }
    }

    /** Tells whether plain loops beat the kernels. */
    boolean isShort() {
        return size < SHORT;
    }

    /** out(j) = Σᵢ in(i) · cell(i, j). */
    void sumProduct(double[] in, double[] out) {
        if (isShort()) {
            Kernels.shortSumProduct(in, rows, size, out, size);
        } else if (sparse) {
            Arrays.fill(out, 0, size, 0);
            for (int i = 0; i < size; i++) {
                double factor = in[i];
                for (int cell = firstCell[i], end = firstCell[i + 1]; cell < end; cell++) {
                    out[cellColumn[cell]] += factor * cellValue[cell];
                }
            }
        } else if (in[0] != 0 && in[size / 2] != 0) {
            // Zeros seem few, so looking for them would cost more than it saves.
            Kernels.sumProduct(in, rows, size, rows[size], size);
            System.arraycopy(rows[size], 0, out, 0, size);
        } else {
            int count = 0;
            for (int i = 0; i < size; i++) {
                if (in[i] != 0) {
                    factors[count] = in[i];
                    used[count++] = rows[i];
                }
            }
            Kernels.sumProduct(factors, used, count, out, size);
        }
    }

    /** Raises out(j) to maxᵢ in(i) + cell(i, j), in a sparse matrix. */
    void sparseMaxPlus(double[] in, double[] out) {
        for (int i = 0; i < size; i++) {
            for (int cell = firstCell[i], end = firstCell[i + 1]; cell < end; cell++) {
                out[cellColumn[cell]] = Math.max(out[cellColumn[cell]], in[i] + cellValue[cell]);
            }
        }
    }
}
