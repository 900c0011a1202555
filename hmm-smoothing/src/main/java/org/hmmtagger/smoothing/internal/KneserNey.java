package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/**
 * P = (max(count − D, 0) + freed · Q) / total (Kneser and Ney 1995), with D = n₁ / (n₁ + 2n₂) unless it is given.
 * Q is the row's backoff, tilted towards the outcomes that follow many contexts. Where all rows share a backoff, Q is
 * the continuation distribution itself, discounted by D towards that backoff.
 */
public final class KneserNey implements SmootherProvider {
    private static final double DISCOUNT_FOR_SPARSE_COUNTS = 0.75;

    @Override
    public String name() {
        return "kneser-ney";
    }

    @Override
    public String description() {
        return "Takes discount from every count, in favour of outcomes that follow many contexts.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("discount", Double.NaN);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        double given = Rows.parameter(parameters, "discount", 0, 1);
        return table -> {
            double discount = Double.isNaN(given) ? estimateDiscount(table) : given;
            double[] tilt = tilt(table, discount);
            return (counts, backoff, result) -> smooth(discount, tilt, counts, backoff, result);
        };
    }

    private static double estimateDiscount(CountTable table) {
        double[] cells = Rows.countsOfCounts(table, 2);
        return cells[1] == 0 || cells[2] == 0 ? DISCOUNT_FOR_SPARSE_COUNTS : cells[1] / (cells[1] + 2 * cells[2]);
    }

    /** Returns for each outcome the contexts that it followed, over the number that the backoffs expect. */
    private static double[] tilt(CountTable table, double discount) {
        int outcomes = table.outcomes();
        double[] counts = new double[outcomes];
        double[] backoff = new double[outcomes];
        double[] contexts = new double[outcomes];
        double[] expected = new double[outcomes];
        for (int row = 0; row < table.rows(); row++) {
            table.counts(row, counts);
            table.backoff(row, backoff);
            int types = Rows.types(counts);
            for (int i = 0; i < outcomes; i++) {
                contexts[i] += counts[i] > 0 ? 1 : 0;
                expected[i] += types * backoff[i];
            }
        }
        double floor = discount * Rows.types(contexts) / Math.max(1, Rows.sum(contexts));
        double[] tilt = new double[outcomes];
        for (int i = 0; i < outcomes; i++) {
            tilt[i] = floor + (expected[i] < 1e-200 ? 0 : Math.max(contexts[i] - discount, 0) / expected[i]);
        }
        return tilt;
    }

    private static void smooth(double discount, double[] tilt, double[] counts, double[] backoff, double[] result) {
        double total = 0;
        double freed = 0;
        double tilted = 0;
        for (int i = 0; i < counts.length; i++) {
            total += counts[i];
            freed += counts[i] < discount ? counts[i] : discount;
            tilted += backoff[i] * tilt[i];
        }
        for (int i = 0; i < counts.length; i++) {
            double lower = tilted == 0 ? backoff[i] : backoff[i] * tilt[i] / tilted;
            double kept = counts[i] < discount ? 0 : counts[i] - discount;
            result[i] = total == 0 ? lower : (kept + freed * lower) / total;
        }
    }
}
