package org.hmmtagger.crf.internal.train;

import org.hmmtagger.core.internal.Workers;

/**
 * Minimises f(x) + l1 · Σ |x| by L-BFGS (Nocedal 1980), kept within one orthant at each step (OWL-QN; Andrew and Gao
 * 2007). The first guess at the inverse Hessian is a diagonal from the caller, rather than the identity.
 */
final class Lbfgs {
    private static final int MEMORY = 6;
    private static final int MOST_HALVINGS = 30;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** What the diagonal is multiplied by until a step has measured the curvature. */
    private static final double FIRST_SCALE = 0.003;

    interface Objective {
        /** Returns the value at a point, and writes the gradient there. */
        double evaluate(float[] point, float[] gradient);
    }

    private final Objective objective;
    private final double l1;
    private final float[] diagonal;
    private final Workers workers;
    private final int size;
    private final float[] direction;
    private final float[] slope;

    // The last steps s and changes of gradient y, newest at (stored - 1) % MEMORY.
    private final float[][] steps;
    private final float[][] changes;
    private final double[] curvatures = new double[MEMORY];
    private int stored;
    private double scale;

    private float[] point;
    private float[] gradient;
    private float[] trial;
    private float[] trialGradient;
    private double value;

    /** Starts at the origin. */
    Lbfgs(Objective objective, double l1, float[] diagonal, Workers workers) {
        this.objective = objective;
        this.l1 = l1;
        this.diagonal = diagonal;
        this.workers = workers;
        size = diagonal.length;
        direction = new float[size];
        slope = new float[size];
        steps = new float[MEMORY][size];
        changes = new float[MEMORY][size];
        point = new float[size];
        gradient = new float[size];
        trial = new float[size];
        trialGradient = new float[size];
        value = objective.evaluate(point, gradient);
        scale = FIRST_SCALE;
    }

    /** Returns the current point, valid until the next step. */
    float[] point() {
        return point;
    }

    double value() {
        return value;
    }

    /** Moves to a lower point and returns true, or returns false if it finds none. */
    boolean step() {
        if (workers.sum(size, this::steepest) == 0) {
            return false;
        }
        applyInverseHessian();
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double length = Math.scalb(1.0, -halvings);
            double promised = workers.sum(size, (from, to) -> move(from, to, length));
            double next = objective.evaluate(trial, trialGradient) + l1 * workers.sum(size, this::trialNorm);
            if (next < value && next <= value + SUFFICIENT_DECREASE * promised) {
                accept(next);
                return true;
            }
        }
        return false;
    }

    /** The gradient with the L1 term; at zero, the side that goes down, if either does. */
    private double steepest(int from, int to) {
        double norm = 0;
        for (int i = from; i < to; i++) {
            double g = gradient[i];
            double pull = point[i] == 0 ? Math.max(-l1, Math.min(l1, -g)) : Math.copySign(l1, point[i]);
            slope[i] = (float) (g + pull);
            direction[i] = -slope[i];
            norm += Math.abs(slope[i]);
        }
        return norm;
    }

    /** The two-loop recursion. */
    private void applyInverseHessian() {
        int count = Math.min(stored, MEMORY);
        double[] alphas = new double[count];
        for (int age = 0; age < count; age++) {
            int k = (stored - 1 - age) % MEMORY;
            alphas[age] = dotDirection(steps[k]) / curvatures[k];
            addToDirection(-alphas[age], changes[k]);
        }
        float factor = (float) scale;
        workers.sum(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                direction[i] *= factor * diagonal[i];
            }
            return 0;
        });
        for (int age = count - 1; age >= 0; age--) {
            int k = (stored - 1 - age) % MEMORY;
            addToDirection(alphas[age] - dotDirection(changes[k]) / curvatures[k], steps[k]);
        }
    }

    private double dotDirection(float[] vector) {
        return workers.sum(size, (from, to) -> dot(vector, direction, from, to));
    }

    private static double dot(float[] a, float[] b, int from, int to) {
        double sum = 0;
        int i = from;
        for (; i + 4 <= to; i += 4) {
            sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
        }
        for (; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private void addToDirection(double factor, float[] vector) {
        float single = (float) factor;
        float[] target = direction;
        workers.sum(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                target[i] += single * vector[i];
            }
            return 0;
        });
    }

    /** Sets the trial point, stopping at zero what would leave its orthant, and returns the linear change in value. */
    private double move(int from, int to, double length) {
        double change = 0;
        for (int i = from; i < to; i++) {
            float next = point[i] + (float) length * direction[i];
            double side = point[i] == 0 ? -slope[i] : point[i];
            trial[i] = l1 > 0 && next * side <= 0 ? 0 : next;
            change += slope[i] * (trial[i] - point[i]);
        }
        return change;
    }

    private double trialNorm(int from, int to) {
        double norm = 0;
        for (int i = from; i < to && l1 > 0; i++) {
            norm += Math.abs(trial[i]);
        }
        return norm;
    }

    private void accept(double next) {
        float[] step = steps[stored % MEMORY];
        float[] change = changes[stored % MEMORY];
        double spread = workers.sum(size, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                step[i] = trial[i] - point[i];
                // A weight that is held at zero has no part in the curvature.
                change[i] = step[i] == 0 ? 0 : trialGradient[i] - gradient[i];
                sum += change[i] * change[i] * diagonal[i];
            }
            return sum;
        });
        double curvature = workers.sum(size, (from, to) -> dot(step, change, from, to));
        if (curvature > 0 && spread > 0) {
            curvatures[stored++ % MEMORY] = curvature;
            scale = curvature / spread;
        } else {
            stored = 0;
        }
        float[] spare = point;
        point = trial;
        trial = spare;
        spare = gradient;
        gradient = trialGradient;
        trialGradient = spare;
        value = next;
    }
}
