package org.hmmtagger.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;

/** When a word's value in a layer is right, by the CoNLL 2018 shared task (Zeman and others 2018). */
final class LayerMatch {
    private static final String NONE = "_";
    private static final Set<String> UNIVERSAL_FEATURES = Set.of(
            "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite"
                    .split(" ", -1));

    private LayerMatch() {}

    /** Only universal features count, in any order, and any lemma is right where the gold data has none. */
    static boolean isRight(String layer, Sentence gold, int goldIndex, Sentence predicted, int index) {
        String wanted = value(layer, gold, goldIndex);
        String given = value(layer, predicted, index);
        return wanted.equals(given)
                || (layer.equals(Layers.LEMMA) && wanted.equals(NONE))
                || (layer.equals(Layers.FEATS) && universal(wanted).equals(universal(given)));
    }

    /** Tells whether a sentence has a value other than {@code _} in a layer. */
    static boolean isFilled(String layer, Sentence gold) {
        return gold.hasLayer(layer)
                && gold.layer(layer).stream().anyMatch(value -> !value.isEmpty() && !value.equals(NONE));
    }

    private static String value(String layer, Sentence sentence, int index) {
        String value = sentence.hasLayer(layer) ? sentence.layer(layer).get(index) : NONE;
        return value.isEmpty() ? NONE : value;
    }

    private static List<String> universal(String features) {
        return Arrays.stream(features.split("\\|", -1))
                .filter(feature -> UNIVERSAL_FEATURES.contains(feature.split("=", -1)[0]))
                .sorted()
                .toList();
    }
}
