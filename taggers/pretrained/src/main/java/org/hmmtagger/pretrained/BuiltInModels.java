package org.hmmtagger.pretrained;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.ModelFile;

/** The models that come with the library. Each is CC BY-SA 4.0, and credits its corpus in {@link Model#facts()}. */
public final class BuiltInModels {
    private static final List<String> NAMES = List.of("en", "en-upos", "zh", "zh-upos");

    private BuiltInModels() {}

    /** Returns the names: a language code alone gives its treebank's own tags, and with {@code -upos} universal ones. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * Reads a model. Every call reads it again, so keep the result.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such model
     */
    public static Model load(String name) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown model '" + name + "'; the built-in models are " + String.join(", ", NAMES));
        }
        Model model = read(name).withFact(Model.LANGUAGE, name.substring(0, 2));
        // The Chinese models share a segmenter, which is stored with zh.
        return name.equals("zh-upos")
                ? model.withSegmenter(Objects.requireNonNull(read("zh").segmenter()))
                : model;
    }

    private static Model read(String name) {
        // Asking the module is quicker at start-up than asking the class, which goes through a URL.
        try (InputStream in =
                BuiltInModels.class.getModule().getResourceAsStream("org/hmmtagger/pretrained/" + name + ".model")) {
            if (in == null) {
                throw new IOException("the built-in model " + name + " is missing from this build");
            }
            return ModelFile.read(in, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
