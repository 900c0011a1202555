package org.hmmtagger.rules.internal.lexicon;

/**
 * What a lexicon says of a word.
 *
 * @param tags its readings, the most frequent first
 * @param weights proportional to the frequencies of the readings
 * @param familiarity bits of {@link Form}
 */
public record Entry(int[] tags, float[] weights, int familiarity) {
    /** Tells whether the word is listed as it is spelled. */
    public boolean isKnown() {
        return (familiarity & Form.UNKNOWN) == 0;
    }
}
