package org.hmmtagger.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.TagColumn;
import org.jspecify.annotations.Nullable;

/** One model, or one for each language, loaded when first needed and shared by the pipelines made from one another. */
final class ModelSource {
    static final String ENGLISH = "en";
    static final String CHINESE = "zh";

    private final @Nullable Model only;
    private final @Nullable Function<String, Model> loader;
    private final Map<String, Model> loaded = new HashMap<>();

    private ModelSource(@Nullable Model only, @Nullable Function<String, Model> loader) {
        this.only = only;
        this.loader = loader;
    }

    static ModelSource of(Model model) {
        return new ModelSource(model, null);
    }

    /** With no loader, a language's model is the built-in one of that name. */
    static ModelSource byLanguage(@Nullable Function<String, Model> loader) {
        return new ModelSource(null, loader);
    }

    boolean isByLanguage() {
        return only == null;
    }

    TagColumn tagColumn() {
        return only == null ? TagColumn.parse(Layers.XPOS).wherePresent() : TagColumn.of(only);
    }

    synchronized Model get(String language) {
        Model model = only == null ? loaded.get(language) : only;
        if (model == null) {
            model = loader == null ? Models.builtIn(language) : loader.apply(language);
            loaded.put(language, model);
        }
        return model;
    }
}
