package org.hmmtagger.app.hmm;

import java.util.Locale;
import java.util.Map;
import org.hmmtagger.app.Json;
import org.hmmtagger.train.Fit;
import org.jspecify.annotations.Nullable;

/** How a run of Baum–Welch went. */
public final class FitReport {
    private FitReport() {}

    public static String line(Fit fit) {
        return String.format(
                Locale.ROOT,
                "%s%s; log-likelihood %.6f; %d free parameters; AIC %.3f; BIC %.3f",
                fit.restart() == 0 ? "" : "restart " + fit.restart() + " was best and ",
                fit,
                fit.logLikelihood(),
                fit.parameters(),
                fit.aic(),
                fit.bic());
    }

    public static Map<String, @Nullable Object> json(Fit fit) {
        String stop = fit.stop().name().toLowerCase(Locale.ROOT).replace('_', '-');
        Map<String, @Nullable Object> report = Json.object("stop", stop, "iterations", fit.iterations());
        report.putAll(Json.object("restart", fit.restart(), "logLikelihood", fit.logLikelihood()));
        report.putAll(Json.object("objective", fit.objective(), "parameters", fit.parameters()));
        report.putAll(Json.object("aic", fit.aic(), "bic", fit.bic(), "logLikelihoods", fit.logLikelihoods()));
        return report;
    }
}
