package org.hmmtagger.treebank.internal.labels;

import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;

/**
 * The keys that features read from a word and its values in the given layers.
 *
 * @param tag of its value in the first layer
 * @param given of its values in all of them
 */
record Word(int lower, int suffix1, int suffix2, int suffix3, int tag, int given) {
    /** Stands before and after a sentence. */
    static final Word EDGE = new Word(0, 0, 0, 0, 0, 0);

    private static final int LONGEST_SUFFIX = 6;
    private static final int LONGEST_PREFIX = 7;

    static Word of(String word, String[] values) {
        int given = 0;
        for (String value : values) {
            given = Keys.of(given, Keys.of(value));
        }
        return new Word(
                Spelling.key(word),
                Spelling.suffix(word, 1),
                Spelling.suffix(word, 2),
                Spelling.suffix(word, 3),
                Keys.of(values[0]),
                given);
    }

    /** Returns the key under which a common word has candidates of its own. */
    int entry() {
        return Keys.of(lower, given);
    }

    /** Adds the features that do not depend on the neighbours. */
    void addOwnFeatures(String word, Evidence evidence, Features out) {
        out.add(1, tag);
        out.add(2, given);
        out.add(3, lower);
        out.add(4, lower, given);
        out.add(5, Spelling.shape(word), given);
        out.add(6, Math.min(word.length(), LONGEST_PREFIX), suffix1, tag);
        for (int length = 1; length <= LONGEST_SUFFIX && length <= word.length(); length++) {
            int suffix = Spelling.suffix(word, length);
            out.add(7, suffix);
            out.add(8, suffix, given);
        }
        // A long prefix stands for the lexeme, whose gender or aspect its other forms have shown.
        for (int length = 1; length <= LONGEST_PREFIX && length <= word.length(); length++) {
            out.add(9, Spelling.prefix(word, length), tag);
        }
        if (evidence.lexicon() != null) {
            out.add(10, evidence.listing(word), given);
        }
    }
}
