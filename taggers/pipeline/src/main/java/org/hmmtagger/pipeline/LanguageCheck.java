package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;

/**
 * Warns once if text does not look like the language that its model names, judging by the share of words that the model
 * never saw. It looks at the first few hundred words for each model, and then at a sample, so that it costs nothing.
 */
final class LanguageCheck {
    private static final int WORDS_A_WINDOW = 300;
    private static final int ONE_SENTENCE_IN = 67;

    private static final int LONGEST_SHORT_WORD = 4;
    private static final double TERM = 0.25;

    /** The weighted share of unknown words that technical text in the model's own language stays under. */
    private static final double MOST_UNKNOWN = 0.3;

    /**
     * The share must be past that by this over sqrt(n), for n different words. So one odd sentence draws no warning, however
     * often it is repeated.
     */
    private static final double MARGIN = 0.7;

    /** A model of much text has met the short words of other languages, in quotations and names. */
    private static final Set<String> TAGS_OF_BORROWED_WORDS = Set.of("FW", "X", "NNP", "PROPN");

    private final Router router;
    private final Consumer<String> warnings;
    private final IdentityHashMap<Route, Window> windows = new IdentityHashMap<>(2);
    private long sentences;
    private boolean warned;

    private static final class Window {
        double words;
        double unknown;
        double different;
        final Set<String> seen = new HashSet<>();
        final List<String> knownShortWords = new ArrayList<>();
        boolean isFirst = true;
    }

    LanguageCheck(Router router, Consumer<String> warnings) {
        this.router = router;
        this.warnings = warnings;
    }

    void add(Sentence sentence) {
        if (warned || (++sentences > WORDS_A_WINDOW && sentences % ONE_SENTENCE_IN != 0)) {
            return;
        }
        Route route = router.routeFor(sentence);
        if (route.language() == null) {
            return;
        }
        Window window = windows.get(route);
        if (window == null) {
            window = new Window();
            windows.put(route, window);
        }
        for (int i = 0; i < Math.min(sentence.size(), WORDS_A_WINDOW); i++) {
            count(sentence.word(i), i == 0, route.model().tagger(), window);
        }
        if (window.words >= WORDS_A_WINDOW) {
            judge(route, window);
        }
    }

    /** Judges a text that was too short to fill a window. */
    void finish() {
        for (Map.Entry<Route, Window> entry : windows.entrySet()) {
            if (entry.getValue().isFirst) {
                judge(entry.getKey(), entry.getValue());
            }
        }
    }

    private static void count(String word, boolean isFirst, Tagger tagger, Window window) {
        if (word.isEmpty() || !Character.isLetter(word.codePointAt(0))) {
            return;
        }
        int unspaced = 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c < 0x80 && !Character.isLetter(c) && c != '\'') {
                return;
            }
            unspaced += c >= 0x0E00 && (c < 0x1E00 || c >= 0x2E80) ? 1 : 0;
        }
        boolean known = tagger.knows(word)
                || tagger.knows(word.toLowerCase(Locale.ROOT))
                || (unspaced > 1 && tagger.knows(word.substring(0, 1)));
        // Short words tell languages apart, while long and capitalised ones are terms and names in any.
        boolean isName = !isFirst && Character.isUpperCase(word.charAt(0));
        double weight = isName || word.length() > LONGEST_SHORT_WORD ? TERM : 1;
        // A script without spaces may have come as one long word.
        weight = unspaced > 0 ? Math.max(1, unspaced / 2.0) : weight;
        window.words += weight;
        window.unknown += known ? 0 : weight;
        window.different += window.seen.add(word) ? weight : 0;
        if (known && weight == 1 && unspaced == 0) {
            window.knownShortWords.add(word);
        }
    }

    private static int borrowed(List<String> words, Tagger tagger) {
        Tagger baseline = tagger.baseline();
        int count = 0;
        if (baseline != null && !words.isEmpty()) {
            for (String tag : baseline.tag(Sentence.of(words)).tags()) {
                count += TAGS_OF_BORROWED_WORDS.contains(tag) ? 1 : 0;
            }
        }
        return count;
    }

    private void judge(Route route, Window window) {
        if (window.unknown > MOST_UNKNOWN * window.words) {
            window.unknown += borrowed(window.knownShortWords, route.model().tagger());
        }
        if (!warned
                && window.words > 0
                && window.unknown / window.words > MOST_UNKNOWN + MARGIN / Math.sqrt(window.different)) {
            warned = true;
            String code = Objects.requireNonNull(route.language());
            String language = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
            new Remedy(Remedy.MODEL, "")
                    .warn(
                            warnings,
                            "the text does not look like " + (language.isEmpty() ? code : language)
                                    + ", the model's language, so another model may suit it better");
        }
        window.words = 0;
        window.unknown = 0;
        window.different = 0;
        window.seen.clear();
        window.knownShortWords.clear();
        window.isFirst = false;
    }
}
