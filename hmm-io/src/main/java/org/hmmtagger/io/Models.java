package org.hmmtagger.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.ModelProvider;
import org.jspecify.annotations.Nullable;

/** Finds a model by what a user calls it: the name of a built-in model whose artifact is present, or a file. */
public final class Models {
    private Models() {}

    /** Returns the names of the built-in models that are present, sorted. */
    public static List<String> builtInNames() {
        List<String> names = new ArrayList<>();
        for (ModelProvider provider : ModelProvider.all()) {
            names.addAll(provider.names());
        }
        Collections.sort(names);
        return List.copyOf(names);
    }

    /**
     * Reads a built-in model; every call reads it again.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such model
     */
    public static Model builtIn(String name) {
        ModelProvider provider = providerOf(name);
        if (provider == null) {
            List<String> names = builtInNames();
            throw new IllegalArgumentException("unknown model '" + name + "'; "
                    + (names.isEmpty()
                            ? "the built-in models come with the artifacts tagger-model-en and tagger-model-zh"
                            : "the built-in models are " + String.join(", ", names)));
        }
        return provider.load(name);
    }

    private static @Nullable ModelProvider providerOf(String name) {
        for (ModelProvider provider : ModelProvider.all()) {
            if (provider.names().contains(name)) {
                return provider;
            }
        }
        return null;
    }

    /**
     * Reads a model; every call reads it again. A built-in name always means that model, and {@code ./en} names a file.
     *
     * @throws BadInputException if there is no such model, or the file is none
     */
    public static Model load(String nameOrFile) throws IOException {
        // No built-in name looks like a path, and asking every provider would slow the start.
        boolean isPath = nameOrFile.indexOf('.') >= 0 || nameOrFile.indexOf('/') >= 0;
        ModelProvider provider = isPath ? null : providerOf(nameOrFile);
        if (provider != null) {
            return provider.load(nameOrFile);
        }
        Path file = Path.of(nameOrFile);
        if (!Files.exists(file)) {
            List<String> names = builtInNames();
            throw new BadInputException(nameOrFile + ": no such file"
                    + (names.isEmpty() ? "" : ", and the built-in models are " + String.join(", ", names)));
        }
        return ModelFile.read(file);
    }
}
