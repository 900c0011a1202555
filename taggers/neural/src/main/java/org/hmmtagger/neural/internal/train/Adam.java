package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.neural.internal.network.Parameter;

/**
 * Adam (Kingma and Ba 2015) with decoupled weight decay, after clipping the gradient's norm. Of a table it updates only
 * the rows that a batch touched, and by longer steps, as each is touched seldom.
 */
final class Adam {
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.99f;
    private static final float EPSILON = 1e-8f;
    private static final double MAX_NORM = 1;
    private static final float TABLE_RATE = 3;

    /** Shares of a weight that it loses in a step of length 1. */
    private static final float MATRIX_SHRINKAGE = 0.05f;

    private static final float TABLE_SHRINKAGE = 0.02f;

    private final List<Parameter> parameters;
    private final List<float[][]> means = new ArrayList<>();
    private final List<float[][]> squares = new ArrayList<>();

    Adam(List<Parameter> parameters) {
        this.parameters = parameters;
        for (Parameter parameter : parameters) {
            means.add(parameter.zeros());
            squares.add(parameter.zeros());
        }
    }

    /** Returns the running averages, for a checkpoint to save and restore. */
    List<float[][]> state() {
        List<float[][]> state = new ArrayList<>(means);
        state.addAll(squares);
        return state;
    }

    /**
     * Moves the weights against the gradient, and zeroes that.
     *
     * @param step the number of this update, from 1
     * @param words what to divide the gradient by
     */
    void update(long step, double rate, int words, Workers workers) {
        double[] sums = new double[parameters.size()];
        workers.run(sums.length, p -> sums[p] = squaredNorm(parameters.get(p)));
        double norm = Math.sqrt(Arrays.stream(sums).sum());
        float scale = (float) (1 / Math.max(words, norm / MAX_NORM));
        double unbiased = Math.sqrt(1 - StrictMath.pow(SQUARE_DECAY, (double) step))
                / (1 - StrictMath.pow(MEAN_DECAY, (double) step));
        workers.run(sums.length, p -> update(p, scale, (float) (rate * unbiased)));
    }

    private static double squaredNorm(Parameter parameter) {
        double sum = 0;
        for (int row = parameter.nextTouched(0); row >= 0; row = parameter.nextTouched(row + 1)) {
            float squares = 0;
            for (float slope : parameter.gradient()[row]) {
                squares += slope * slope;
            }
            sum += squares;
        }
        return sum;
    }

    private void update(int p, float scale, float rate) {
        Parameter parameter = parameters.get(p);
        float length = parameter.kind() == Parameter.Kind.TABLE ? TABLE_RATE * rate : rate;
        float keep =
                switch (parameter.kind()) {
                    case MATRIX -> 1 - MATRIX_SHRINKAGE * length;
                    case TABLE -> 1 - TABLE_SHRINKAGE * length;
                    case OFFSET -> 1;
                };
        for (int row = parameter.nextTouched(0); row >= 0; row = parameter.nextTouched(row + 1)) {
            float[] gradient = parameter.gradient()[row];
            average(gradient, scale, means.get(p)[row], squares.get(p)[row]);
            descend(parameter.weights()[row], keep, length, means.get(p)[row], squares.get(p)[row]);
            Arrays.fill(gradient, 0);
        }
        parameter.untouch();
    }

    private static void average(float[] gradient, float scale, float[] mean, float[] square) {
        for (int j = 0; j < gradient.length; j++) {
            float slope = scale * gradient[j];
            mean[j] = MEAN_DECAY * mean[j] + (1 - MEAN_DECAY) * slope;
            square[j] = SQUARE_DECAY * square[j] + (1 - SQUARE_DECAY) * slope * slope;
        }
    }

    private static void descend(float[] weights, float keep, float length, float[] mean, float[] square) {
        for (int j = 0; j < weights.length; j++) {
            weights[j] = keep * weights[j] - length * mean[j] / ((float) Math.sqrt(square[j]) + EPSILON);
        }
    }
}
