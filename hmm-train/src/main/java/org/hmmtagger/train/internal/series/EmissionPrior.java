package org.hmmtagger.train.internal.series;

import java.util.Arrays;
import org.hmmtagger.core.series.SeriesHmm;

/**
 * The prior that each state has also emitted some rows, spread like the whole data. It is the conjugate prior of an
 * exponential family, and asks nothing of a family but its statistics.
 */
public final class EmissionPrior {
    private final double[][] columns;
    private final int count;
    private final double weight;

    public EmissionPrior(Survey survey, double pseudoRows) {
        count = pseudoRows == 0 ? 0 : survey.rows.length;
        columns = survey.byColumn();
        weight = pseudoRows / survey.rows.length;
    }

    /** Returns the emission's part of the sums, with the pseudo-rows added. */
    public double[] addedTo(double[] sums, SeriesHmm model) {
        double[] more = Arrays.copyOf(sums, model.emission().statistics());
        double[][] weights = new double[model.states().size()][count];
        Arrays.stream(weights).forEach(row -> Arrays.fill(row, weight));
        model.emission().addStatistics(columns, count, weights, more);
        return more;
    }

    /** Returns the log density of the pseudo-rows. */
    public double logDensity(SeriesHmm model) {
        double[][] logs = new double[model.states().size()][count];
        model.emission().logDensities(columns, count, logs);
        return weight
                * Arrays.stream(logs)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .sum();
    }
}
