package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/**
 * A count r up to the limit becomes r* = (r + 1) · n(r + 1) / n(r), where n(r) cells of the table hold r (Good 1953).
 * What a row gives up goes to its unseen outcomes in proportion to the backoff (Katz 1987). Where n is too sparse to
 * give 0 &lt; r* &lt; r, and above the limit, a count loses what the count before it lost, so that every row has
 * something to give.
 */
public final class GoodTuring implements SmootherProvider {
    private static final double FIRST_LOSS = 0.5;

    @Override
    public String name() {
        return "good-turing";
    }

    @Override
    public String description() {
        return "Discounts counts by the counts of counts, up to limit, in favour of unseen outcomes.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("limit", 5.0);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        double limit = Rows.parameter(parameters, "limit", 1, 1000);
        if (limit != Math.rint(limit)) {
            throw new IllegalArgumentException("limit must be a whole number, not " + limit);
        }
        return table -> {
            double[] losses = losses(table, (int) limit);
            return (counts, backoff, result) -> smooth(losses, counts, backoff, result);
        };
    }

    /** Returns r − r* for each r up to the limit. */
    private static double[] losses(CountTable table, int limit) {
        double[] cells = Rows.countsOfCounts(table, limit + 1);
        double[] losses = new double[limit + 1];
        losses[0] = FIRST_LOSS;
        for (int r = 1; r <= limit; r++) {
            double adjusted = cells[r] == 0 ? 0 : (r + 1) * cells[r + 1] / cells[r];
            losses[r] = adjusted > 0 && adjusted < r ? r - adjusted : losses[r - 1];
        }
        return losses;
    }

    private static void smooth(double[] losses, double[] counts, double[] backoff, double[] result) {
        double total = 0;
        double freed = 0;
        double unseen = 0;
        for (int i = 0; i < counts.length; i++) {
            double count = counts[i];
            if (count > 0) {
                double whole = Math.ceil(count);
                double loss = losses[(int) Math.min(whole, losses.length - 1)] * count / whole;
                result[i] = count - loss;
                freed += loss;
                total += count;
            } else {
                unseen += backoff[i];
            }
        }
        if (total == 0 || unseen == 0) {
            Rows.addMass(counts, total, 0, backoff, result);
            return;
        }
        for (int i = 0; i < counts.length; i++) {
            result[i] = (counts[i] > 0 ? result[i] : freed * (backoff[i] / unseen)) / total;
        }
    }
}
