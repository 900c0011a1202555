package org.hmmtagger.decode.internal.chain;

/** Sums ξ over positions as a matrix product: Σₜ ξₜ(i, j) = transition(i, j) · Σₜ alpha[t − 1](i) · ahead[t](j). */
final class ExpectedMoves {
    /** Positions taken at once, so that their rows stay in the nearest cache. */
    private static final int STRETCH = 60;

    private final double[] factors = new double[STRETCH];
    private final double[][] stretch = new double[STRETCH][];
    private final double[][] used = new double[STRETCH][];

    void add(Weights weights, double[][] alpha, double[][] ahead, int length, double weight, double[][] between) {
        // No move leads to the first position, so its row is free, and it is aligned like the others.
        double[] sums = ahead[0];
        for (int first = 1; first < length; first += STRETCH) {
            int count = Math.min(STRETCH, length - first);
            System.arraycopy(ahead, first, stretch, 0, count);
            for (int from = 0; from < weights.size; from++) {
                int zeros = 0;
                for (int k = 0; k < count; k++) {
                    double factor = alpha[first + k - 1][from];
                    factors[k] = factor;
                    zeros += factor == 0 ? 1 : 0;
                }
                if (zeros < count) {
                    addRow(
                            weights,
                            from,
                            zeros == 0 ? stretch : withoutZeros(count),
                            count - zeros,
                            weight,
                            sums,
                            between[from]);
                }
            }
        }
    }

    private double[][] withoutZeros(int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            if (factors[k] != 0) {
                factors[kept] = factors[k];
                used[kept++] = stretch[k];
            }
        }
        return used;
    }

    private void addRow(
            Weights weights, int from, double[][] ahead, int count, double weight, double[] sums, double[] out) {
        Matrix moves = weights.moves;
        if (moves.sparse) {
            for (int cell = moves.firstCell[from]; cell < moves.firstCell[from + 1]; cell++) {
                int to = moves.cellColumn[cell];
                double sum = 0;
                for (int k = 0; k < count; k++) {
                    sum += factors[k] * ahead[k][to];
                }
                out[to] += weight * (moves.cellValue[cell] * sum);
            }
            return;
        }
        int size = weights.size;
        if (moves.isShort()) {
            Kernels.shortSumProduct(factors, ahead, count, sums, size);
        } else {
            Kernels.sumProduct(factors, ahead, count, sums, size);
        }
        Kernels.addProduct(weight, moves.rows[from], sums, out, size);
    }
}
