package org.hmmtagger.smoothing;

import java.util.Map;

/**
 * A smoothing method, offered as a {@link java.util.ServiceLoader} service and found by {@link Smoothers#named}.
 * Implementations are public and have a public constructor without arguments.
 */
public interface SmootherProvider {
    /** Returns the name that users choose it by, such as {@code witten-bell}. */
    String name();

    /** Returns one line for the help. */
    String description();

    /** Returns each parameter's default. NaN stands for a value that is estimated from the counts. */
    default Map<String, Double> parameters() {
        return Map.of();
    }

    /**
     * Returns the smoother with these settings.
     *
     * @param parameters a value for each of {@link #parameters()}: a finite number from the user, or the default
     * @throws IllegalArgumentException if a value is out of range
     */
    Smoother create(Map<String, Double> parameters);
}
