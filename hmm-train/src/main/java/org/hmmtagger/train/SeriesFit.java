package org.hmmtagger.train;

import java.util.Comparator;
import java.util.List;
import org.hmmtagger.core.series.SeriesHmm;

/** The outcome of a {@link SeriesFitter}. Immutable. */
public final class SeriesFit {
    private final SeriesHmm model;
    private final Fit run;
    private final double[] rows;
    private final List<String> warnings;
    private final int spikes;

    SeriesFit(SeriesHmm model, Fit run, double[] rows, List<String> warnings, int spikes) {
        this.model = model;
        this.run = run;
        this.rows = rows;
        this.warnings = List.copyOf(warnings);
        this.spikes = spikes;
    }

    /**
     * Returns the fit of lowest BIC. One with more {@link #spikes} than another is passed over; a fit of one state, which
     * cannot set an outlier apart, is not held against the others.
     */
    public static SeriesFit best(List<SeriesFit> fits) {
        int fewest = fits.stream()
                .filter(fit -> fit.rows.length > 1)
                .mapToInt(SeriesFit::spikes)
                .min()
                .orElse(Integer.MAX_VALUE);
        return fits.stream()
                .filter(fit -> fit.spikes <= fewest || fit.rows.length == 1)
                .min(Comparator.comparingDouble(fit -> fit.run.bic()))
                .orElseThrow(() -> new IllegalArgumentException("there is no fit to choose from"));
    }

    /** Returns the fitted model. */
    public SeriesHmm model() {
        return model;
    }

    /** Returns the best run: its likelihoods, why it stopped, AIC and BIC. Its own model is just the chain. */
    public Fit run() {
        return run;
    }

    /** Returns the expected number of rows in a state. */
    public double rows(int state) {
        return rows[state];
    }

    /** Returns a sentence for each collapsed state, and for what in the data may have caused it. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the number of states that collapsed on under a tenth of the rows. Their likelihood says little. */
    public int spikes() {
        return spikes;
    }

    @Override
    public String toString() {
        return model + ", " + run;
    }
}
