package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;
import org.hmmtagger.text.UserDictionary;
import org.jspecify.annotations.Nullable;

/**
 * A model made ready under a pipeline's options.
 *
 * @param language that of the model, or null if it names none
 * @param stages in the order they run
 * @param hasSpacedWords whether the dictionary makes words with spaces in them
 */
record Route(
        Model model,
        @Nullable String language,
        Tokenizer tokenizer,
        Tagger tagger,
        String tagLayer,
        List<Stage> stages,
        boolean hasSpacedWords) {
    static Route of(Model model, @Nullable String language, Options options) {
        Tagger segmenter = model.segmenter();
        Tokenizer tokenizer = segmenter == null ? new EnglishTokenizer() : new ChineseTokenizer(segmenter);
        Tagger tagger =
                options.rules == null ? model.tagger() : options.rules.over(model.tagger(), options.rulesThreshold);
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
            }
        }
        stages.addAll(options.stages);
        String tagLayer = TagColumn.of(model).layer();
        return new Route(model, language, tokenizer, tagger, tagLayer, ordered(stages, tagLayer), hasSpacedWords);
    }

    /** Keeps the order given, except that a stage waits for the layers that it needs. */
    private static List<Stage> ordered(List<Stage> waiting, String tagLayer) {
        List<String> layers = new ArrayList<>(List.of(tagLayer));
        List<Stage> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = 0;
            while (next < waiting.size()
                    && !layers.containsAll(waiting.get(next).needs())) {
                next++;
            }
            if (next == waiting.size()) {
                Stage stuck = waiting.get(0);
                throw new BadInputException("the stage '" + stuck.name() + "' needs the layers "
                        + new TreeSet<>(stuck.needs()) + ", but the model and the other stages give " + layers);
            }
            layers.addAll(waiting.get(next).gives());
            ordered.add(waiting.remove(next));
        }
        return ordered;
    }
}
