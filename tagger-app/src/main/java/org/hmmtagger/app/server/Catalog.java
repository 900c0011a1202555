package org.hmmtagger.app.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The models on offer, each loaded when first asked for. A request chooses among their names and nothing else. */
final class Catalog {
    private final List<String> names;
    private final Function<String, ServedModel> loader;
    private final Map<String, ServedModel> loaded = new ConcurrentHashMap<>();

    /** The first name is the default. */
    Catalog(List<String> names, Function<String, ServedModel> loader) {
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
        String name = request.text("model", defaultName());
        if (!names.contains(name)) {
            throw new Refusal(404, "unknown model '" + name + "'; the models are " + String.join(", ", names));
        }
        ServedModel model = loaded.get(name);
        return model != null ? model : loaded.computeIfAbsent(name, loader);
    }
}
