package org.hmmtagger.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.ModelProvider;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** Chooses among the built-in models of a language by the layers that they give. */
final class BuiltInChoice {
    private final Function<String, Model> loader;
    private final Map<List<String>, Optional<Pipeline>> pipelines = new ConcurrentHashMap<>();

    BuiltInChoice(Function<String, Model> loader) {
        this.loader = loader;
    }

    /** Returns the quickest of the models that have the most of these layers. */
    Model modelFor(String language, List<String> layers) {
        Model best = null;
        long most = -1;
        for (ModelProvider provider : ModelProvider.all()) {
            for (String name : provider.names()) {
                if (most < layers.size() && (name + "-").startsWith(language + "-")) {
                    Model model = loader.apply(name);
                    long count = layers.stream()
                            .filter(Pipeline.of(model).layers()::contains)
                            .count();
                    best = count > most ? model : best;
                    most = Math.max(most, count);
                }
            }
        }
        // With no model of the language, the loader says which artifact is missing.
        return best != null ? best : loader.apply(language);
    }

    /** Returns a pipeline that gives one layer, or null if no model has it. */
    @Nullable
    Pipeline pipelineFor(String language, String layer) {
        return pipelines
                .computeIfAbsent(
                        List.of(language, layer),
                        key -> Optional.of(Pipeline.of(modelFor(language, List.of(layer))))
                                .filter(pipeline -> pipeline.layers().contains(layer))
                                .map(pipeline -> pipeline.withLayers(List.of(layer))))
                .orElse(null);
    }
}
