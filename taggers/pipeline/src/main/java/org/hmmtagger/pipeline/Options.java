package org.hmmtagger.pipeline;

import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Stage;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.rules.Rules;
import org.jspecify.annotations.Nullable;

/** What a pipeline adds to its models. A copy is changed, and is never written to once a pipeline holds it. */
final class Options {
    /** A class and no lambda, since the first lambda costs milliseconds at start-up. */
    private static final Consumer<String> SILENT = new Consumer<>() {
        @Override
        public void accept(String warning) {}
    };

    @Nullable
    Dictionary dictionary;

    @Nullable
    Rules rules;

    double rulesThreshold;
    List<Stage> stages = List.of();

    /** Empty for all. */
    List<String> layers = List.of();

    boolean layersWherePresent;

    @Nullable
    TagMap tagMap;

    LineBreaks lineBreaks = LineBreaks.AUTO;
    boolean coarse;
    boolean confidence;
    boolean posterior;
    Consumer<String> warnings = SILENT;

    boolean hasListener() {
        return !warnings.equals(SILENT);
    }

    Options copy() {
        Options copy = new Options();
        copy.dictionary = dictionary;
        copy.rules = rules;
        copy.rulesThreshold = rulesThreshold;
        copy.stages = stages;
        copy.layers = layers;
        copy.layersWherePresent = layersWherePresent;
        copy.tagMap = tagMap;
        copy.lineBreaks = lineBreaks;
        copy.coarse = coarse;
        copy.confidence = confidence;
        copy.posterior = posterior;
        copy.warnings = warnings;
        return copy;
    }
}
