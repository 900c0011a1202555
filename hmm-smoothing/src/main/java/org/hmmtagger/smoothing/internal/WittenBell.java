package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/** P = (count + weight · types · backoff) / (total + weight · types); Witten and Bell (1991), method C. */
public final class WittenBell implements SmootherProvider {
    @Override
    public String name() {
        return "witten-bell";
    }

    @Override
    public String description() {
        return "Trusts the backoff more, the more kinds of outcome a context has had.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("weight", 1.0);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        double weight = Rows.parameter(parameters, "weight", 0, 1_000_000);
        return table -> (counts, backoff, result) ->
                Rows.addMass(counts, Rows.sum(counts), weight * Rows.types(counts), backoff, result);
    }
}
