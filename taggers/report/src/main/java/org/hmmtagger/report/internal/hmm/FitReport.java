package org.hmmtagger.report.internal.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Numbers;
import org.hmmtagger.report.internal.format.Table;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.SeriesFit;
import org.jspecify.annotations.Nullable;

/**
 * How Baum–Welch went.
 *
 * @param best the fit that is kept
 * @param sizes one for each number of states that was tried
 */
public record FitReport(Size best, List<Size> sizes) {
    /** The best run for one number of states; {@code series} is the whole of a fit to numbers. */
    public record Size(Fit run, @Nullable SeriesFit series) {
        int states() {
            return run.model().states().size();
        }

        String note() {
            return series != null && series.spikes() > 0
                    ? "collapsed"
                    : run.stop() == Fit.Stop.CONVERGED ? "" : "not converged";
        }
    }

    /** Keeps the fit of lowest BIC. */
    public static FitReport ofSymbols(List<Fit> fits) {
        Fit best = Collections.min(fits, Comparator.comparingDouble(Fit::bic));
        return new FitReport(
                new Size(best, null),
                fits.stream().map(fit -> new Size(fit, null)).toList());
    }

    /** Keeps the fit that {@link SeriesFit#best} chooses. */
    public static FitReport ofSeries(List<SeriesFit> fits) {
        SeriesFit best = SeriesFit.best(fits);
        return new FitReport(
                new Size(best.run(), best),
                fits.stream().map(fit -> new Size(fit.run(), fit)).toList());
    }

    public AnyHmm model() {
        return best.series == null ? new AnyHmm.OfSymbols(best.run.model()) : new AnyHmm.OfSeries(best.series.model());
    }

    public List<String> warnings() {
        return best.series == null ? List.of() : best.series.warnings();
    }

    public String toText() {
        Fit fit = best.run;
        String line = String.format(
                Locale.ROOT,
                "%s%s; log-likelihood %.6f; %d free parameters; AIC %.3f; BIC %.3f\n",
                fit.restart() == 0 ? "" : "restart " + fit.restart() + " was best and ",
                fit,
                fit.logLikelihood(),
                fit.parameters(),
                fit.aic(),
                fit.bic());
        return (sizes.size() > 1 ? comparison() + "\n" : "")
                + line
                + (best.series == null ? "" : "\n" + states(best.series));
    }

    private Table comparison() {
        Table table = new Table("", "rrrrrl", "states", "log-likelihood", "parameters", "AIC", "BIC", "");
        Size byAic = Collections.min(sizes, Comparator.comparingDouble(size -> size.run.aic()));
        for (Size size : sizes) {
            String notes = Stream.of(
                            size.equals(best) ? "kept" : "", size.equals(byAic) ? "lowest AIC" : "", size.note())
                    .filter(note -> !note.isEmpty())
                    .collect(Collectors.joining(", "));
            table.add(
                    String.valueOf(size.states()),
                    fixed(size.run.logLikelihood()),
                    String.valueOf(size.run.parameters()),
                    fixed(size.run.aic()),
                    fixed(size.run.bic()),
                    notes);
        }
        return table;
    }

    private static String fixed(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private Table states(SeriesFit fit) {
        SeriesHmm hmm = fit.model();
        double[] durations = durations();
        double rows =
                IntStream.range(0, durations.length).mapToDouble(fit::rows).sum();
        Table table = new Table()
                .add(Stream.concat(Stream.of("state", "share", "mean duration"), Moments.headings(hmm).stream())
                        .toList());
        for (int state = 0; state < durations.length; state++) {
            double[] certain = new double[durations.length];
            certain[state] = 1;
            List<String> cells = new ArrayList<>(List.of(
                    hmm.states().name(state), Numbers.of(fit.rows(state) / rows, 3), Numbers.of(durations[state], 3)));
            Arrays.stream(Moments.of(hmm, certain)).forEach(value -> cells.add(Numbers.of(value, 5)));
            table.add(cells);
        }
        return table;
    }

    private double[] durations() {
        return IntStream.range(0, best.states())
                .mapToDouble(best.run.model()::meanDuration)
                .toArray();
    }

    public Json.Members toJson() {
        Fit fit = best.run;
        Json.Members result = Json.object("stop", stop(fit))
                .with("iterations", fit.iterations())
                .with("restart", fit.restart())
                .with("logLikelihood", fit.logLikelihood())
                .with("objective", fit.objective())
                .with("parameters", fit.parameters())
                .with("aic", fit.aic())
                .with("bic", fit.bic())
                .with("logLikelihoods", fit.logLikelihoods())
                .with("states", best.states())
                .with("meanDurations", durations())
                .with("warnings", warnings());
        return sizes.size() == 1
                ? result
                : result.with("sizes", sizes.stream().map(FitReport::toJson).toList());
    }

    private static Json.Members toJson(Size size) {
        return Json.object("states", size.states(), "stop", stop(size.run))
                .with("logLikelihood", size.run.logLikelihood())
                .with("parameters", size.run.parameters())
                .with("aic", size.run.aic())
                .with("bic", size.run.bic())
                .with("collapsed", size.series != null && size.series.spikes() > 0);
    }

    private static String stop(Fit fit) {
        return fit.stop().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
