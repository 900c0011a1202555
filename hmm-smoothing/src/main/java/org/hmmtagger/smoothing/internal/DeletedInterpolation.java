package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/**
 * P = λ · count / total + (1 − λ) · backoff. Unless λ is given, each event is deleted in turn and votes for whichever
 * of the two then predicts it better (Brants 2000). Each side starts with one vote, so that 0 &lt; λ &lt; 1.
 */
public final class DeletedInterpolation implements SmootherProvider {
    @Override
    public String name() {
        return "deleted-interpolation";
    }

    @Override
    public String description() {
        return "Mixes relative frequencies, with weight lambda, and the backoff.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("lambda", Double.NaN);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        double given = Rows.parameter(parameters, "lambda", 0, 1);
        return table -> {
            double lambda = Double.isNaN(given) ? vote(table) : given;
            return (counts, backoff, result) -> {
                double total = Rows.sum(counts);
                for (int i = 0; i < counts.length; i++) {
                    result[i] = total == 0 ? backoff[i] : lambda * counts[i] / total + (1 - lambda) * backoff[i];
                }
            };
        };
    }

    private static double vote(CountTable table) {
        double[] counts = new double[table.outcomes()];
        double[] backoff = new double[table.outcomes()];
        double forRow = 1;
        double all = 2;
        for (int row = 0; row < table.rows(); row++) {
            table.counts(row, counts);
            table.backoff(row, backoff);
            double total = Rows.sum(counts);
            all += total;
            for (int i = 0; i < counts.length; i++) {
                if (counts[i] > 1 && (counts[i] - 1) / (total - 1) > backoff[i]) {
                    forRow += counts[i];
                }
            }
        }
        return forRow / all;
    }
}
