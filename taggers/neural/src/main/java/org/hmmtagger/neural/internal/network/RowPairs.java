package org.hmmtagger.neural.internal.network;

import java.util.Arrays;

/** Two matrices of equal height, gathered from rows that live elsewhere. Grow-only. */
final class RowPairs {
    private float[][] left = new float[16][];
    private float[][] right = new float[16][];
    private int size;

    void clear() {
        size = 0;
    }

    void add(float[] leftRow, float[] rightRow) {
        if (size == left.length) {
            left = Arrays.copyOf(left, 2 * size);
            right = Arrays.copyOf(right, 2 * size);
        }
        left[size] = leftRow;
        right[size++] = rightRow;
    }

    int size() {
        return size;
    }

    float[][] left() {
        return left;
    }

    float[][] right() {
        return right;
    }
}
