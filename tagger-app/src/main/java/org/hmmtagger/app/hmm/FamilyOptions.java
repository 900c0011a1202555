package org.hmmtagger.app.hmm;

import java.util.Map;
import java.util.TreeMap;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the states of a new model emit. */
final class FamilyOptions {
    private static final String SYMBOLS = "categorical";

    @Option(
            names = "--emission",
            paramLabel = "FAMILY",
            description =
                    "categorical (default), for symbols; gaussian, gaussian-mixture or poisson, for numbers; or one of --plugins.")
    @Nullable
    String name;

    @Option(names = "--covariance", paramLabel = "FORM", description = "diagonal (default), full, tied or spherical.")
    @Nullable
    String covariance;

    @Option(names = "--components", paramLabel = "K", description = "The Gaussians in a state's mixture (default: 2).")
    @Nullable
    String components;

    @Option(names = "--setting", paramLabel = "NAME=VALUE", description = "A setting of a plug-in's family.")
    Map<String, String> others = new TreeMap<>();

    @Option(
            names = "--variance-floor",
            paramLabel = "V",
            description = "The least variance, as a share of the column's own (default: 1e-6).")
    @Nullable
    Double varianceFloor;

    Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(others);
        if (covariance != null) {
            settings.put("covariance", covariance);
        }
        if (components != null) {
            settings.put("components", components);
        }
        return settings;
    }

    /** Returns the family to fit, which must agree with any model that is given; null stands for symbols. */
    @Nullable
    EmissionFamily family(@Nullable AnyHmm given) {
        Emission own = given instanceof AnyHmm.OfSeries series ? series.hmm().emission() : null;
        String owned = own == null ? SYMBOLS : own.family().name();
        if (given != null && name != null && !name.equals(owned)) {
            throw new UsageException("--emission " + name + " cannot go with --init, whose model is " + owned);
        }
        String chosen = name == null ? owned : name;
        if (chosen.equals(SYMBOLS)) {
            if (varianceFloor != null || !settings().isEmpty()) {
                throw new UsageException(
                        "--covariance, --components, --setting and --variance-floor are for numbers; name a family with --emission");
            }
            return null;
        }
        if (own != null && !own.settings().entrySet().containsAll(settings().entrySet())) {
            throw new UsageException("the model of --init has the settings " + new TreeMap<>(own.settings())
                    + ", which cannot be changed");
        }
        try {
            return EmissionFamily.named(chosen);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--emission: " + e.getMessage() + "; that for symbols is " + SYMBOLS, e);
        }
    }
}
