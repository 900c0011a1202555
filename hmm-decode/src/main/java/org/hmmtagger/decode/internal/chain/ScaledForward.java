package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import org.hmmtagger.core.lattice.DenseLattice;

/**
 * The forward pass in scaled arithmetic: priorₜ = αₜ₋₁ · transitions, and αₜ = priorₜ ∘ weightsₜ, divided by its sum.
 *
 * <p>Scaling alone is not enough. A label can fall 300 orders of magnitude behind, round to zero, and later be the one
 * that matters. That loss is harmless if every label is fed by others at the next step, and cannot have happened if
 * every zero is a true one. When neither holds, the pass gives up, and the caller works in logarithms.
 */
final class ScaledForward {
    /** A step's sum must be above this, so that what rounds to zero is below 1e-208 of it. */
    private static final double LEAST_SUM = 1e-100;
    /** A prior above this is not changed by what was rounded away. */
    private static final double WELL_FED = 1e-180;
    /** The product of two factors above this is still exact. */
    private static final double LEAST_FACTOR = 1e-140;

    private final Weights weights;
    private double[] row = new double[0];

    ScaledForward(Weights weights) {
        this.weights = weights;
    }

    /** Fills rows {@code t & mask} for each position t, and returns the log sum, or NaN on giving up. */
    double run(DenseLattice lattice, double[][] alpha, double[][] prior, int mask) {
        int size = weights.size;
        int length = lattice.length();
        boolean alwaysFed = weights.least >= WELL_FED;
        row = Rows.atLeast(row, size);
        double logSum = weights.startOffset + (length - 1) * weights.offset + weights.endOffset;
        double product = 1;
        System.arraycopy(weights.start, 0, prior[0], 0, size);
        for (int t = 0; t < length; t++) {
            double[] before = prior[t & mask];
            if (t > 0) {
                double[] previous = alpha[(t - 1) & mask];
                weights.forward(previous, before);
                if (!alwaysFed && !isFed(before) && !isExact(lattice, t - 1, previous, prior[(t - 1) & mask])) {
                    return Double.NaN;
                }
            }
            logSum += lattice.weights(t, row);
            double sum = normalisedProduct(before, row, alpha[t & mask], size);
            if (!(sum >= LEAST_SUM)) {
                return Double.NaN;
            }
            product *= sum;
            if (product < LEAST_SUM || product > 1 / LEAST_SUM) {
                logSum += Math.log(product);
                product = 1;
            }
        }
        double sum = normalisedProduct(alpha[(length - 1) & mask], weights.end, row, size);
        return sum >= LEAST_SUM ? logSum + Math.log(product * sum) : Double.NaN;
    }

    /** Writes a ∘ b divided by its sum, and returns the sum. */
    static double normalisedProduct(double[] a, double[] b, double[] out, int size) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += a[i] * b[i];
        }
        double scale = 1 / sum;
        for (int i = 0; i < size; i++) {
            out[i] = a[i] * b[i] * scale;
        }
        return sum;
    }

    private boolean isFed(double[] prior) {
        for (int label = 0; label < weights.size; label++) {
            if (prior[label] < WELL_FED) {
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
