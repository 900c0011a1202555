package org.hmmtagger.pretrained;

import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.Models;

/** The models that come with the library. Each is CC BY-SA 4.0, and credits its corpus in {@link Model#facts()}. */
public final class BuiltInModels {
    private static final List<String> NAMES = List.of("en", "en-upos", "zh", "zh-upos", "en-full");

    private BuiltInModels() {}

    /** Returns the names. A language code alone gives its treebank's own tags, with {@code -upos} universal ones, and with {@code -full} both, with features and lemmas. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * Reads a model. Every call reads it again, so keep the result.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such model
     */
    public static Model load(String name) {
        return Models.builtIn(name);
    }
}
