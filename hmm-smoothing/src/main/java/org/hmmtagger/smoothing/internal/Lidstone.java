package org.hmmtagger.smoothing.internal;

import java.util.Arrays;
import java.util.Map;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/** P = (count + alpha) / (total + alpha · outcomes). */
public final class Lidstone implements SmootherProvider {
    @Override
    public String name() {
        return "lidstone";
    }

    @Override
    public String description() {
        return "Adds alpha to every count.";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("alpha", 0.1);
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        return adding(Rows.parameter(parameters, "alpha", 0, 1_000_000));
    }

    static Smoother adding(double alpha) {
        return table -> (counts, backoff, result) -> {
            double denominator = Rows.sum(counts) + alpha * counts.length;
            if (denominator == 0) {
                Arrays.fill(result, 1.0 / counts.length);
                return;
            }
            for (int i = 0; i < counts.length; i++) {
                result[i] = (counts[i] + alpha) / denominator;
            }
        };
    }
}
