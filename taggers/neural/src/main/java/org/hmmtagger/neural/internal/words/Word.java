package org.hmmtagger.neural.internal.words;

/**
 * A word as a network sees it.
 *
 * @param id the row of its embedding
 * @param affixes the rows of its shape, prefixes and suffixes
 * @param characters the ids of its characters
 * @param vector its pretrained vector; zeros if it has none
 */
public record Word(int id, int[] affixes, int[] characters, float[] vector) {
    public static final Word NONE = new Word(Lexicon.UNKNOWN, new int[0], new int[0], new float[0]);

    /** Returns this word as it would look had the corpus not held it. */
    public Word asUnknown() {
        return new Word(Lexicon.UNKNOWN, affixes, characters, vector);
    }
}
