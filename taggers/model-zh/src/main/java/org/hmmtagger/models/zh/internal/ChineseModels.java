package org.hmmtagger.models.zh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.ModelProvider;
import org.hmmtagger.io.ModelFile;

/** Offers the Chinese models. */
public final class ChineseModels implements ModelProvider {
    @Override
    public List<String> names() {
        return List.of("zh", "zh-upos");
    }

    @Override
    public Model load(String name) {
        Model model = read(name).withFact(Model.LANGUAGE, "zh");
        return name.equals("zh")
                ? model
                : model.withSegmenter(Objects.requireNonNull(read("zh").segmenter()));
    }

    private Model read(String name) {
        try (InputStream in = open("org/hmmtagger/models/zh/" + name + ".model")) {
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
