package org.hmmtagger.eval;

/**
 * Estimates a per-token mean from per-sentence totals. Mistakes come in runs, so the sentence is the sampling unit, as in
 * a cluster sample (Cochran, Sampling Techniques, chapter 9).
 */
final class SentenceSums {
    /** The 97.5th percentile of the normal distribution. */
    private static final double Z = 1.959963984540054;

    private long sentences;
    private long tokens;
    private long sum;
    private double squares;
    private double products;
    private double tokenSquares;

    void add(int value, int length) {
        sentences++;
        tokens += length;
        sum += value;
        squares += (double) value * value;
        products += (double) value * length;
        tokenSquares += (double) length * length;
    }

    long sentences() {
        return sentences;
    }

    Share share() {
        return new Share(sum, tokens);
    }

    /** With m sentences and mean r: m / (m - 1) * sum of (value - r * length)^2 / tokens^2. */
    private double variance() {
        double mean = share().fraction();
        double residuals = Math.max(0, squares - 2 * mean * products + mean * mean * tokenSquares);
        return residuals * sentences / Math.max(1, sentences - 1) / tokens / tokens;
    }

    /** Wilson's interval for a proportion, at the number of independent tokens that would give the same variance. */
    Interval proportionInterval() {
        if (tokens == 0) {
            return new Interval(0, 1);
        }
        double p = share().fraction();
        double variance = variance();
        double n = p * (1 - p) >= variance * tokens ? tokens : p * (1 - p) / variance;
        double centre = p + Z * Z / (2 * n);
        double reach = Z * Math.sqrt(p * (1 - p) / n + Z * Z / (4 * n * n));
        double scale = 1 + Z * Z / n;
        return new Interval(sum == 0 ? 0 : (centre - reach) / scale, sum == tokens ? 1 : (centre + reach) / scale);
    }

    /** The normal interval for a mean between -1 and 1. One sentence tells nothing of the variance. */
    Interval meanInterval() {
        if (sentences < 2) {
            return new Interval(-1, 1);
        }
        double mean = share().fraction();
        double reach = Z * Math.sqrt(variance());
        return new Interval(Math.max(-1, mean - reach), Math.min(1, mean + reach));
    }
}
