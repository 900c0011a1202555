package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;

/** P = (count + 1) / (total + outcomes). */
public final class Laplace implements SmootherProvider {
    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public String description() {
        return "Adds 1 to every count.";
    }

    @Override
    public Smoother create(Map<String, Double> parameters) {
        return Lidstone.adding(1);
    }
}
