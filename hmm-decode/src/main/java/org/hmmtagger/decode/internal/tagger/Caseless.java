package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * What a tagger needs for text whose case says nothing.
 *
 * @param words the words with their casings merged
 * @param capitals from the hash of a word in small letters to the cost of its having a capital inside a sentence, with
 *     {@link #MINOR}. Words that mostly have one are absent.
 */
public record Caseless(Words words, PerfectHash capitals) {
    /** The bit of a word so short and common that a title may leave it in small letters. */
    public static final int MINOR = 1 << 8;

    /** The most characters of a minor word. */
    public static final int LONGEST_MINOR_WORD = 4;

    int capitalCost(Spelling word) {
        return capitals.get(word.prefixHashes[word.length]) & 0xFF;
    }

    boolean isMinor(Spelling word) {
        return (capitals.get(word.prefixHashes[word.length]) & MINOR) != 0;
    }

    void writeTo(ModelOutput out) {
        words.writeTo(out);
        capitals.writeTo(out);
    }

    static Caseless read(ModelInput in, int tags) {
        return new Caseless(Words.read(in, tags), PerfectHash.read(in));
    }
}
