package org.hmmtagger.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.broadcast.Broadcast;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Query;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.search.Search;
import org.jspecify.annotations.Nullable;

/** What a pipeline is made from, in a form that travels. An executor keeps one copy of a broadcast, and builds it once. */
final class SharedPipeline implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Null stands for the built-in models, by language. */
    private final @Nullable Broadcast<SharedModel> model;

    private final Change[] changes;
    private final boolean confidence;
    private transient volatile @Nullable Pipeline built;

    private interface Change extends UnaryOperator<Pipeline>, Serializable {}

    private SharedPipeline(@Nullable Broadcast<SharedModel> model, Change[] changes, boolean confidence) {
        this.model = model;
        this.changes = changes;
        this.confidence = confidence;
    }

    static SharedPipeline of(@Nullable Broadcast<SharedModel> model) {
        return new SharedPipeline(model, new Change[0], false);
    }

    SharedPipeline withDictionary(String lines, String name) {
        return with(pipeline -> pipeline.withDictionary(lines, name), confidence);
    }

    SharedPipeline withSoftDictionary(String lines, String name) {
        return with(pipeline -> pipeline.withSoftDictionary(lines, name), confidence);
    }

    SharedPipeline withCoarseWords() {
        return with(Pipeline::withCoarseWords, confidence);
    }

    SharedPipeline withRules(String text) {
        return with(pipeline -> pipeline.withRules(Rules.parse(text, "rules")), confidence);
    }

    SharedPipeline withLayers(String[] layers) {
        return with(pipeline -> pipeline.withLayers(List.of(layers)), confidence);
    }

    /** Returns the layers that results have a field for: none if there are only the tags. */
    List<String> layers() {
        if (model == null) {
            return List.of();
        }
        List<String> layers = get().layers();
        return layers.equals(List.of(get().tagColumn().layer())) ? List.of() : layers;
    }

    SharedPipeline withLineBreaks(LineBreaks lineBreaks) {
        return with(pipeline -> pipeline.withLineBreaks(lineBreaks), confidence);
    }

    SharedPipeline withConfidence() {
        return with(Pipeline::withConfidence, true);
    }

    private SharedPipeline with(Change change, boolean hasConfidence) {
        Change[] more = Arrays.copyOf(changes, changes.length + 1);
        more[changes.length] = change;
        return new SharedPipeline(model, more, hasConfidence);
    }

    boolean hasConfidence() {
        return confidence;
    }

    Pipeline get() {
        Pipeline pipeline = built;
        return pipeline != null ? pipeline : build();
    }

    private synchronized Pipeline build() {
        Pipeline pipeline = built;
        if (pipeline == null) {
            pipeline = changed(
                    model == null
                            ? Pipeline.automatic()
                            : Pipeline.of(model.value().get()));
            built = pipeline;
        }
        return pipeline;
    }

    private Pipeline changed(Pipeline plain) {
        Pipeline pipeline = plain;
        for (Change change : changes) {
            pipeline = change.apply(pipeline);
        }
        return pipeline;
    }

    Search search(Query query) {
        return model == null ? Search.of(query).withPipeline(this::changed) : Search.of(query, get());
    }
}
