package org.hmmtagger.models.en.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.ModelProvider;
import org.hmmtagger.io.ModelFile;

/** Offers the English models. */
public final class EnglishModels implements ModelProvider {
    @Override
    public List<String> names() {
        return List.of("en", "en-upos");
    }

    @Override
    public Model load(String name) {
        return read(name).withFact(Model.LANGUAGE, "en");
    }

    private Model read(String name) {
        try (InputStream in = open("org/hmmtagger/models/en/" + name + ".model")) {
            return ModelFile.read(in, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asking the module is quicker at start-up than asking the class, which goes through a URL. */
    private InputStream open(String resource) throws IOException {
        return ModelProvider.present(getClass().getModule().getResourceAsStream(resource), resource);
    }
}
