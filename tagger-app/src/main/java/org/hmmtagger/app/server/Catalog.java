package org.hmmtagger.app.server;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** The models on offer, each loaded when first asked for. A request chooses among their names and nothing else. */
final class Catalog {
    private final List<String> names;
    private final Function<String, Model> loader;
    private final Map<String, Model> models = new ConcurrentHashMap<>();
    private final Map<String, Choice> choices = new ConcurrentHashMap<>();
    private final Map<Narrowing, Choice> narrowed = new ConcurrentHashMap<>();
    private final Map<Choice, Choice> coarse = new ConcurrentHashMap<>();
    private final @Nullable Choice automatic;

    private record Narrowing(Choice all, List<String> layers) {}

    /** A pipeline with and without confidences. It has no name if each sentence goes to the model of its language. */
    record Choice(@Nullable String name, Pipeline plain, Pipeline confident) {
        Choice(@Nullable String name, Pipeline plain) {
            this(name, plain, plain.withConfidence());
        }

        String nameFor(Sentence tagged) {
            return name == null ? Objects.requireNonNull(tagged.language()) : name;
        }
    }

    /** The first name is the default, unless {@code byLanguage}. */
    Catalog(List<String> names, boolean byLanguage, Function<String, Model> loader) {
        this.names = List.copyOf(names);
        this.loader = loader;
        automatic = byLanguage ? new Choice(null, Pipeline.byLanguage(this::model)) : null;
    }

    List<String> names() {
        return names;
    }

    String defaultName() {
        return names.get(0);
    }

    boolean isByLanguage() {
        return automatic != null;
    }

    Choice chosenBy(Fields request) {
        Choice all = inWordSize(named(request), request);
        if (!request.has("layers")) {
            return all;
        }
        List<String> asked = request.words("layers");
        if (asked.isEmpty()) {
            throw new Refusal(400, "layers must name at least one layer");
        }
        // The library's own order and spelling keep the number of keys small.
        List<String> layers = all.plain.withLayers(asked).layers();
        return narrowed.computeIfAbsent(new Narrowing(all, layers), key -> {
            Pipeline plain = all.plain.withLayers(layers);
            return new Choice(
                    all.name, plain, layers.contains(all.plain.layers().get(0)) ? plain.withConfidence() : plain);
        });
    }

    private Choice inWordSize(Choice fine, Fields request) {
        return switch (request.text("words", "fine")) {
            case "fine" -> fine;
            case "coarse" -> coarse.computeIfAbsent(fine, same -> new Choice(fine.name, fine.plain.withCoarseWords()));
            default -> throw new Refusal(400, "words must be fine or coarse");
        };
    }

    private Choice named(Fields request) {
        if (automatic != null && !request.has("model")) {
            return automatic;
        }
        String name = request.text("model", defaultName());
        if (!names.contains(name)) {
            throw new Refusal(404, "unknown model '" + name + "'; the models are " + String.join(", ", names));
        }
        Model model = model(name);
        return choices.computeIfAbsent(name, same -> new Choice(name, Pipeline.of(model)));
    }

    Model model(String name) {
        Model model = models.get(name);
        return model != null ? model : models.computeIfAbsent(name, loader);
    }
}
