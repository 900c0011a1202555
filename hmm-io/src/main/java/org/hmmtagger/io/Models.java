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
     * Reads a model; every call reads it again. A built-in name always means that model, and {@code ./en} names a file.
     *
     * @throws BadInputException if there is no such model, or the file is none
     */
    public static Model load(String nameOrFile) throws IOException {
        for (ModelProvider provider : ModelProvider.all()) {
            if (provider.names().contains(nameOrFile)) {
                return provider.load(nameOrFile);
            }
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
