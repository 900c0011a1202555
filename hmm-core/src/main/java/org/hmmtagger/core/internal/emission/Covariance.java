package org.hmmtagger.core.internal.emission;

import java.util.Arrays;
import java.util.Locale;

/** The forms that the covariances of normal densities can have. */
enum Covariance {
    DIAGONAL,
    FULL,
    TIED,
    SPHERICAL;

    static final String KEY = "covariance";

    static Covariance named(String name) {
        return Arrays.stream(values())
                .filter(form -> form.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the covariance is diagonal, full, tied or spherical, not '" + name + "'"));
    }

    boolean isMatrix() {
        return this == FULL || this == TIED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
