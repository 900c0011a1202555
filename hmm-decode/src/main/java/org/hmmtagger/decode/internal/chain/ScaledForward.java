package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import org.hmmtagger.core.lattice.DenseLattice;

/**
 * The forward pass in scaled arithmetic: priorₜ = αₜ₋₁ · transitions, and αₜ = priorₜ ∘ weightsₜ, divided by its sum
 * whenever that has become small.
 *
 * <p>Scaling alone is not enough. A label can fall 300 orders of magnitude behind, round to zero, and later be the one
 * that matters. That loss is harmless if every label is fed by others at a later step, and cannot have happened if every
 * zero is a true one. Otherwise the pass carries a bound on the lost weight, which grows only when α is scaled up, since
 * no row of {@link Weights} sums to more than 1. If the bound comes to matter, the pass gives up, and the caller works in
 * logarithms.
 */
final class ScaledForward {
    /** α is scaled up when its sum falls below this. */
    static final double DRIFT = 1e-30;
    /** A step's sum must be above this, so that what rounds to zero is below 1e-208 of it. */
    private static final double LEAST_SUM = 1e-100;
    /** A prior above this is not changed by what was rounded away. */
    private static final double WELL_FED = 1e-180;
    /** The product of two factors above this is still exact. */
    private static final double LEAST_FACTOR = 1e-140;
    /** Lost weight does not matter below this share of what is left. */
    private static final double NEGLIGIBLE = 1e-20;

    private final Weights weights;
    private double[] row = new double[0];
    /** A bound on the weight that α lacks. */
    private double lost;

    private double lastScale;

    ScaledForward(Weights weights) {
        this.weights = weights;
    }

    /** Tells whether {@link FourLabels} does the work. */
    boolean isWrittenOut() {
        return weights.size <= FourLabels.WIDTH && isAlwaysFed();
    }

    /** Fills rows {@code t & mask} for each position t, and returns the log sum, or NaN on giving up. */
    double run(DenseLattice lattice, double[][] alpha, double[][] prior, int mask) {
        int size = weights.size;
        int length = lattice.length();
        row = Rows.atLeast(row, size);
        lost = 0;
        double logSum = weights.startOffset + (length - 1) * weights.offset + weights.endOffset;
        logSum += lattice.weights(0, row);
        logSum += weigh(weights.start, alpha[0]);
        logSum += isWrittenOut()
                ? weights.four.forward(lattice, alpha, prior, mask)
                : forward(lattice, alpha, prior, mask);
        multiply(alpha[(length - 1) & mask], weights.end, row, size);
        double sum = sum(row, size);
        return sum >= LEAST_SUM && lost <= NEGLIGIBLE * sum ? logSum + Math.log(sum) : Double.NaN;
    }

    private double forward(DenseLattice lattice, double[][] alpha, double[][] prior, int mask) {
        boolean alwaysFed = isAlwaysFed();
        double logSum = 0;
        for (int t = 1, length = lattice.length(); t < length && !Double.isNaN(logSum); t++) {
            double[] previous = alpha[(t - 1) & mask];
            double[] before = prior[t & mask];
            weights.forward(previous, before);
            if (alwaysFed || isAllAbove(before, WELL_FED + lost / NEGLIGIBLE)) {
                lost = 0;
            } else if (lost > NEGLIGIBLE) {
                return Double.NaN;
            } else if (lost > 0 || !isExact(lattice, t - 1, previous, prior[(t - 1) & mask])) {
                // Each product of a step loses less than the least normal double, before α is scaled up.
                lost += Double.MIN_NORMAL * weights.size * weights.size * (1 + lastScale);
            }
            logSum += lattice.weights(t, row);
            logSum += weigh(before, alpha[t & mask]);
        }
        return logSum;
    }

    /** Writes prior ∘ row, scaled if need be, and returns the log of the divisor. */
    private double weigh(double[] prior, double[] alpha) {
        int size = weights.size;
        multiply(prior, row, alpha, size);
        lastScale = 1;
        // One large cell shows that the sum is large, and spares a loop that cannot be vectorised.
        double sum = alpha[0] >= DRIFT ? alpha[0] : sum(alpha, size);
        if (sum >= DRIFT) {
            return 0;
        }
        lastScale = 1 / sum;
        lost *= lastScale;
        return rescale(alpha, sum, size);
    }

    /** Divides a row by its sum and returns the log of that, or NaN if too much may have been rounded away. */
    static double rescale(double[] alpha, double sum, int size) {
        if (sum < LEAST_SUM) {
            return Double.NaN;
        }
        divide(alpha, sum, size);
        return Math.log(sum);
    }

    /** Tells whether what the last run's final α lacks would be harmless at one more position. */
    boolean canGoOn(double[] alpha) {
        if (isAlwaysFed()) {
            return true;
        }
        weights.forward(alpha, row);
        return isAllAbove(row, WELL_FED + lost / NEGLIGIBLE);
    }

    /** Writes α ∘ end, divided by its sum: γ at the last position. */
    void endIn(double[] alpha, double[] gamma) {
        multiply(alpha, weights.end, gamma, weights.size);
        divide(gamma, sum(gamma, weights.size), weights.size);
    }

    static void multiply(double[] a, double[] b, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static double sum(double[] row, int size) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += row[i];
        }
        return sum;
    }

    private static void divide(double[] row, double divisor, int size) {
        double factor = 1 / divisor;
        for (int i = 0; i < size; i++) {
            row[i] *= factor;
        }
    }

    private boolean isAlwaysFed() {
        return weights.least * DRIFT >= WELL_FED;
    }

    private boolean isAllAbove(double[] prior, double least) {
        for (int label = 0; label < weights.size; label++) {
            if (prior[label] < least) {
                return false;
            }
        }
        return true;
    }

    private boolean isExact(DenseLattice lattice, int position, double[] alpha, double[] prior) {
        if (weights.leastPossible < LEAST_FACTOR) {
            return false;
        }
        lattice.logScores(position, row);
        for (int label = 0; label < weights.size; label++) {
            if (alpha[label] < LEAST_FACTOR && row[label] != IMPOSSIBLE) {
                boolean unreachable =
                        position == 0 ? lattice.transitions().logStart(label) == IMPOSSIBLE : prior[label] == 0;
                if (!unreachable) {
                    return false;
                }
            }
        }
        return true;
    }
}
