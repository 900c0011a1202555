package org.hmmtagger.report.internal.hmm;

import java.util.Locale;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.train.Fit;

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

    public static Json.Members json(Fit fit) {
        return Json.object("stop", fit.stop().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .with("iterations", fit.iterations())
                .with("restart", fit.restart())
                .with("logLikelihood", fit.logLikelihood())
                .with("objective", fit.objective())
                .with("parameters", fit.parameters())
                .with("aic", fit.aic())
                .with("bic", fit.bic())
                .with("logLikelihoods", fit.logLikelihoods());
    }
}
