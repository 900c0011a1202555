package org.hmmtagger.models.zh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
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
        String layer = name.equals("zh") ? Layers.XPOS : Layers.UPOS;
        Model bundle = read(name, layer.equals(Layers.XPOS) ? Layers.UPOS : Layers.XPOS);
        Model model = Model.of((Tagger) Objects.requireNonNull(bundle.parts().get(layer)))
                .withSegmenter(bundle.tagger())
                .withFact(Model.TAG_COLUMN, layer)
                .withFact(Model.LANGUAGE, "zh");
        return ModelProvider.withFactsOf(bundle, model);
    }

    /** One file holds the segmenter, as its tagger, and a tagger for each layer, so that all share one lexicon. */
    private Model read(String name, String unwanted) {
        try (InputStream in = open("org/hmmtagger/models/zh/zh.model")) {
            return ModelFile.read(in, name, Set.of(unwanted));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asking the module is quicker at start-up than asking the class, which goes through a URL. */
    private InputStream open(String resource) throws IOException {
        return ModelProvider.present(getClass().getModule().getResourceAsStream(resource), resource);
    }
}
