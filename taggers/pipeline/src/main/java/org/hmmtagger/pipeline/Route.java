package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.internal.MultiwordFinder;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;
import org.hmmtagger.text.UserDictionary;
import org.jspecify.annotations.Nullable;

/**
 * A model made ready under a pipeline's options.
 *
 * @param language that of the model, or null if it names none
 * @param hasSpacedWords whether the dictionary makes words with spaces in them
 */
record Route(
        Model model,
        @Nullable String language,
        Tokenizer tokenizer,
        Tagger tagger,
        LayerPlan plan,
        boolean hasSpacedWords) {
    static Route of(Model model, @Nullable String language, Options options) {
        Tokenizer tokenizer = tokenizerOf(model);
        if (options.coarse && tokenizer instanceof ChineseTokenizer fine) {
            tokenizer = fine.coarse();
        }
        Tagger tagger = tokenizer instanceof Part ? new PunctuationTagger(model.tagger()) : model.tagger();
        tagger = options.rules == null ? tagger : options.rules.over(tagger, options.rulesThreshold);
        boolean hasSpacedWords = false;
        if (options.dictionary != null) {
            UserDictionary dictionary = options.dictionary.parse(tagger.tagSet(), options.warnings);
            tokenizer = dictionary.applyTo(tokenizer);
            tagger = dictionary.applyTo(tagger);
            hasSpacedWords = dictionary.hasSpaces();
        }
        List<Stage> stages = new ArrayList<>();
        for (Part part : model.parts().values()) {
            if (part instanceof Stage stage) {
                stages.add(stage);
            } else if (part instanceof MultiwordFinder finder) {
                tokenizer = new WordTokenizer(tokenizer, finder);
            }
        }
        stages.addAll(options.stages);
        LayerPlan plan = LayerPlan.of(TagColumn.of(model).layer(), stages, options.layers, options.layersWherePresent);
        if (options.confidence && !plan.layers().contains(plan.tagLayer())) {
            throw new BadInputException(
                    "confidences are those of the layer " + plan.tagLayer() + ", which was not asked for");
        }
        return new Route(model, language, tokenizer, tagger, plan, hasSpacedWords);
    }

    private static Tokenizer tokenizerOf(Model model) {
        for (Part part : model.parts().values()) {
            if (part instanceof Tokenizer own) {
                return own;
            }
        }
        Tagger segmenter = model.segmenter();
        return segmenter == null ? new EnglishTokenizer() : new ChineseTokenizer(segmenter);
    }

    /** Tells whether the model itself gives more than words and tags, for which a line of word/TAG has no room. */
    boolean isWhole() {
        for (Part part : model.parts().values()) {
            if (part instanceof Stage || part instanceof Tokenizer || part instanceof MultiwordFinder) {
                return true;
            }
        }
        return false;
    }
}
