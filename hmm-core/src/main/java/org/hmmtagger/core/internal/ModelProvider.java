package org.hmmtagger.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.hmmtagger.core.Model;
import org.jspecify.annotations.Nullable;

/** The service by which an artifact offers built-in models. */
public interface ModelProvider {
    /** Returns the names of its models, the quickest first. Each is a language's code, alone or before a hyphen. */
    List<String> names();

    /** Reads the model of one of those names. */
    Model load(String name);

    /** Returns a model with the facts of the file that its parts came from. */
    static Model withFactsOf(Model source, Model model) {
        Model credited = model;
        for (Map.Entry<String, String> fact : source.facts().entrySet()) {
            credited = credited.withFact(fact.getKey(), fact.getValue());
        }
        return credited;
    }

    /** Returns a resource that must be there. */
    static InputStream present(@Nullable InputStream resource, String name) throws IOException {
        if (resource == null) {
            throw new IOException("the built-in model " + name + " is missing from this build");
        }
        return resource;
    }

    /** Returns the providers that are present. They travel with the library, so its own class loader is asked. */
    static Iterable<ModelProvider> all() {
        return ServiceLoader.load(ModelProvider.class, ModelProvider.class.getClassLoader());
    }
}
