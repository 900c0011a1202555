package org.hmmtagger.neural.internal.network;

import java.util.List;

/** The layer y = x · W + b. */
final class Linear {
    /** Rows of the gradient that one task sums, few enough for the first-level cache. */
    private static final int TASK_ROWS = 16;

    private final Parameter matrix;
    private final Parameter bias;
    private float[][] transposed = new float[0][];

    Linear(String name, int inputs, int outputs, Parameter.Source source) {
        matrix = new Parameter(name, Parameter.Kind.MATRIX, inputs, outputs, source);
        bias = new Parameter(name + " bias", Parameter.Kind.OFFSET, 1, outputs, source);
    }

    List<Parameter> parameters() {
        return List.of(matrix, bias);
    }

    float[] bias() {
        return bias.weights()[0];
    }

    /** For each pair (x, y): y = x · W + b. */
    void forward(RowPairs rows) {
        float[] offsets = bias.weights()[0];
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(offsets, 0, rows.right()[i], 0, offsets.length);
        }
        Kernels.multiplyAdd(rows, matrix.weights());
    }

    /** For each pair (dy, dx): dx += dy · Wᵀ, with W as it was at the last {@link #transpose()}. */
    void backward(RowPairs rows) {
        Kernels.multiplyAdd(rows, transposed);
    }

    /** Adds tasks that, for each pair (x, dy), add xᵀ · dy to the gradient of W and dy to that of b. */
    void addGradientTasks(RowPairs rows, List<Runnable> tasks) {
        int inputs = matrix.weights().length;
        for (int row = 0; row < inputs; row += TASK_ROWS) {
            int from = row;
            tasks.add(
                    () -> Kernels.addOuterProducts(rows, matrix.gradient(), from, Math.min(inputs, from + TASK_ROWS)));
        }
        tasks.add(() -> {
            for (int i = 0; i < rows.size(); i++) {
                Kernels.addScaled(bias.gradient()[0], 1, rows.right()[i]);
            }
        });
    }

    /** Copies W to Wᵀ, since only products along rows are vectorised. */
    void transpose() {
        float[][] weights = matrix.weights();
        if (transposed.length == 0) {
            transposed = new float[weights[0].length][weights.length];
        }
        for (int from = 0; from < weights.length; from += TASK_ROWS) {
            int to = Math.min(weights.length, from + TASK_ROWS);
            for (int j = 0; j < transposed.length; j++) {
                float[] column = transposed[j];
                for (int k = from; k < to; k++) {
                    column[k] = weights[k][j];
                }
            }
        }
    }
}
