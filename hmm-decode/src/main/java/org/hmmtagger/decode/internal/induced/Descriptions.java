package org.hmmtagger.decode.internal.induced;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Ever vaguer descriptions of a word: itself, its shape with its last three, two or one characters, its shape, and
 * anything. A word's symbol in the HMM is the first description that was common enough in training.
 */
public final class Descriptions {
    public static final int LEVELS = 6;
    public static final String ANYTHING = "any word";

    private final String folded;
    private final String shape;
    private final boolean capitalised;

    public Descriptions(String word, boolean first) {
        String plain = Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replace('‘', '\'')
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"');
        folded = plain.toLowerCase(Locale.ROOT);
        // A capital says little at the start of a sentence.
        capitalised = !first && !plain.isEmpty() && Character.isUpperCase(plain.codePointAt(0));
        shape = shape(plain, capitalised);
    }

    /** Returns a description, from level 0, the word itself, to the last, {@link #ANYTHING}. */
    public String at(int level) {
        if (level == 0) {
            return (capitalised ? "capitalised '" : "'") + folded + "'";
        }
        if (level == LEVELS - 1) {
            return ANYTHING;
        }
        int letters = Math.min(LEVELS - 2 - level, folded.codePointCount(0, folded.length()) - 2);
        return letters <= 0
                ? shape
                : shape + " in -" + folded.substring(folded.offsetByCodePoints(folded.length(), -letters));
    }

    private static String shape(String word, boolean capitalised) {
        boolean letters = word.codePoints().anyMatch(Character::isLetter);
        if (word.codePoints().anyMatch(Character::isDigit)) {
            return letters ? "rare word with digits" : "rare number";
        }
        if (!letters) {
            return "rare symbol";
        }
        return capitalised ? "rare capitalised word" : "rare word";
    }
}
