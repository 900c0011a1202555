package org.hmmtagger.app.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hmmtagger.text.ChineseTokenizer;

/** The models on offer, each loaded when first asked for. A request chooses among their names and nothing else. */
final class Catalog {
    private static final String CHINESE = "zh";

    private final boolean byLanguage;
    private final List<String> names;
    private final Function<String, ServedModel> loader;
    private final Map<String, ServedModel> loaded = new ConcurrentHashMap<>();

    /** The first name is the default; with {@code byLanguage}, Chinese text that names no model gets the Chinese one. */
    Catalog(List<String> names, boolean byLanguage, Function<String, ServedModel> loader) {
        this.byLanguage = byLanguage;
        this.names = List.copyOf(names);
        this.loader = loader;
    }

    List<String> names() {
        return names;
    }

    String defaultName() {
        return names.get(0);
    }

    ServedModel chosenBy(Fields request) {
        String name = request.has("model")
                ? request.text("model")
                : byLanguage && ChineseTokenizer.isChinese(textOf(request)) ? CHINESE : defaultName();
        if (!names.contains(name)) {
            throw new Refusal(404, "unknown model '" + name + "'; the models are " + String.join(", ", names));
        }
        ServedModel model = loaded.get(name);
        return model != null ? model : loaded.computeIfAbsent(name, loader);
    }

    private static String textOf(Fields request) {
        StringBuilder text = new StringBuilder(request.text("text", ""));
        request.words("tokens").forEach(word -> text.append(word).append(' '));
        request.list("batch")
                .forEach(item -> text.append(textOf(Fields.of(item, "each item of a batch")))
                        .append(' '));
        return text.toString();
    }
}
