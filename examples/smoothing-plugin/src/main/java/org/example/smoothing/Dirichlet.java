package org.example.smoothing;

import java.util.Arrays;
import java.util.Map;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/** P = (count + mass · backoff) / (total + mass): every row gets the same number of imaginary events. */
public final class Dirichlet implements SmootherProvider {
    @Override
    public String name() {
        return "dirichlet";
    }

    @Override
    public String description() {
        return "Adds mass imaginary events to each row, spread as the backoff is.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("mass", 10.0);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        double mass = parameters.get("mass");
        if (mass <= 0) {
            throw new IllegalArgumentException("mass must be above 0, not " + mass);
        }
        return table -> (counts, backoff, result) -> {
            double total = Arrays.stream(counts).sum();
            Arrays.setAll(result, i -> (counts[i] + mass * backoff[i]) / (total + mass));
        };
    }
}
