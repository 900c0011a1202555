package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/** P = count / total. A row without counts has no such estimate and takes the backoff. */
public final class MaximumLikelihood implements SmootherProvider {
    @Override
    public String name() {
        return "mle";
    }

    @Override
    public String description() {
        return "Relative frequencies; what was never seen stays impossible.";
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        return table -> (counts, backoff, result) -> Rows.addMass(counts, Rows.sum(counts), 0, backoff, result);
    }
}
