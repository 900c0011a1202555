package org.hmmtagger.models.en.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.internal.ModelProvider;
import org.hmmtagger.io.ModelFile;

/** Offers the English models. */
public final class EnglishModels implements ModelProvider {
    @Override
    public List<String> names() {
        return List.of("en", "en-upos", "en-full");
    }

    @Override
    public Model load(String name) {
        return (name.equals("en-full") ? full() : read(name)).withFact(Model.LANGUAGE, "en");
    }

    /** Its file holds the stages, which read Penn tags from any tagger, and only a placeholder for that tagger. */
    private Model full() {
        Model stages = read("en-full");
        Model model = read("en").withPart("multiwords", new Contractions());
        for (Map.Entry<String, Part> part : stages.parts().entrySet()) {
            model = part.getKey().equals(Model.TAGGER) ? model : model.withPart(part.getKey(), part.getValue());
        }
        return ModelProvider.withFactsOf(stages, model);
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
