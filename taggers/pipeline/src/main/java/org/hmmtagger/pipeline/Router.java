package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.internal.Sentences;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.LayoutTokenizer;
import org.jspecify.annotations.Nullable;

/** Picks tokenizer and model together: a sentence that it cuts as Chinese is marked so, and is then tagged as Chinese. */
final class Router implements Tokenizer {
    private final ModelSource models;
    private final Options options;
    private volatile @Nullable Route usual;
    private volatile @Nullable Route chinese;

    Router(ModelSource models, Options options) {
        this.models = models;
        this.options = options;
    }

    Tokenizer tokenizer() {
        return models.isByLanguage() ? this : route(false).tokenizer();
    }

    boolean isWhole() {
        return !models.isByLanguage() && route(false).isWhole();
    }

    Tokenizer tokenizer(LineBreaks lineBreaks) {
        // A lambda here would cost milliseconds at start-up.
        return new LayoutTokenizer(tokenizer(), lineBreaks, new Predicate<>() {
            @Override
            public boolean test(String word) {
                return route(false).tagger().knows(word);
            }
        });
    }

    Route routeFor(Sentence sentence) {
        if (!models.isByLanguage()) {
            return route(false);
        }
        String language = sentence.language();
        return route(language == null ? isChinese(sentence) : language.equals(ModelSource.CHINESE));
    }

    private static boolean isChinese(Sentence sentence) {
        boolean hasCjk = false;
        for (int i = 0; i < sentence.size() && !hasCjk; i++) {
            hasCjk = LanguageRuns.hasCjk(sentence.word(i));
        }
        if (!hasCjk) {
            return false;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sentence.size(); i++) {
            boolean spaced = i > 0 && !(sentence.hasOffsets() && sentence.end(i - 1) == sentence.start(i));
            text.append(spaced ? " " : "").append(sentence.word(i));
        }
        return ChineseTokenizer.isChinese(text);
    }

    @Override
    public List<Sentence> tokenize(String text) {
        if (!LanguageRuns.hasCjk(text)) {
            return text.isBlank() ? List.of() : route(false).tokenizer().tokenize(text);
        }
        List<Sentence> sentences = new ArrayList<>();
        for (LanguageRuns.Run run : LanguageRuns.of(text)) {
            String language = run.isChinese() ? ModelSource.CHINESE : ModelSource.ENGLISH;
            for (Sentence sentence :
                    route(run.isChinese()).tokenizer().tokenize(text.substring(run.start(), run.end()))) {
                sentences.add(Sentences.shifted(sentence, run.start()).withLanguage(language));
            }
        }
        return sentences;
    }

    private Route route(boolean isChinese) {
        Route ready = isChinese ? chinese : usual;
        return ready != null ? ready : prepare(isChinese);
    }

    private synchronized Route prepare(boolean isChinese) {
        Route ready = isChinese ? chinese : usual;
        if (ready == null) {
            String language = isChinese ? ModelSource.CHINESE : ModelSource.ENGLISH;
            Model model = models.get(language);
            ready = models.isByLanguage()
                    ? Route.of(model, language, optionsFor(isChinese))
                    : Route.of(model, model.facts().get(Model.LANGUAGE), options);
            if (isChinese) {
                chinese = ready;
            } else {
                usual = ready;
            }
        }
        return ready;
    }

    /** Rules name the tags of one model, so the other language goes without them. Rules that fit neither are a fault. */
    private Options optionsFor(boolean isChinese) {
        String misfit = misfitOfRules(isChinese);
        if (misfit == null || misfitOfRules(!isChinese) != null) {
            return options;
        }
        options.warnings.accept((isChinese ? "Chinese" : "English")
                + " sentences are tagged without the rules, which fit only the other language's model: " + misfit);
        Options withoutRules = options.copy();
        withoutRules.rules = null;
        return withoutRules;
    }

    private @Nullable String misfitOfRules(boolean isChinese) {
        if (options.rules == null) {
            return null;
        }
        Model model = models.get(isChinese ? ModelSource.CHINESE : ModelSource.ENGLISH);
        try {
            options.rules.over(model.tagger(), options.rulesThreshold);
            return null;
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }
}
