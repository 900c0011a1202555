package org.hmmtagger.eval;

/** The distribution of a sum of positive integers, each with a random sign. */
final class SignFlips {
    /** Past this many steps there are thousands of terms, and the normal distribution stands in for their sum. */
    private static final long MOST_STEPS = 200_000_000;

    private SignFlips() {}

    /** Returns the probability that the sum is at least {@code observed} away from 0. */
    static double pValue(int[] margins, long observed) {
        long total = 0;
        for (int margin : margins) {
            total += margin;
        }
        if (observed == 0) {
            return 1;
        }
        // The sum is total - 2 * flipped, so it is large enough while flipped <= mostFlipped.
        long mostFlipped = (total - observed) / 2;
        double tail = (double) margins.length * mostFlipped <= MOST_STEPS
                ? exactTail(margins, (int) mostFlipped)
                : normalTail(margins, observed);
        return Math.min(1, 2 * tail);
    }

    /** P[k](s) = (P[k - 1](s) + P[k - 1](s - margin k)) / 2. */
    static double exactTail(int[] margins, int mostFlipped) {
        double[] chance = new double[mostFlipped + 1];
        chance[0] = 1;
        for (int margin : margins) {
            for (int sum = mostFlipped; sum >= 0; sum--) {
                double next = (chance[sum] + (sum >= margin ? chance[sum - margin] : 0)) / 2;
                // Subnormal numbers are very slow, and add nothing.
                chance[sum] = next < Double.MIN_NORMAL ? 0 : next;
            }
        }
        double tail = 0;
        for (double part : chance) {
            tail += part;
        }
        return tail;
    }

    /** The sum moves in steps of 2, so the continuity correction is 1. */
    static double normalTail(int[] margins, long observed) {
        double variance = 0;
        for (int margin : margins) {
            variance += (double) margin * margin;
        }
        double z = (observed - 1) / Math.sqrt(variance);
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        if (z < 3) {
            // Q(z) = 1/2 - density * (z + z^3 / 3 + z^5 / (3 * 5) + ...)
            double sum = 0;
            double term = z;
            for (int odd = 3; odd < 100; odd += 2) {
                sum += term;
                term *= z * z / odd;
            }
            return 0.5 - density * sum;
        }
        // Q(z) = density / (z + 1 / (z + 2 / (z + 3 / ...)))
        double fraction = z;
        for (int k = 100; k > 0; k--) {
            fraction = z + k / fraction;
        }
        return density / fraction;
    }
}
