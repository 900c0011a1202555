package org.hmmtagger.rules.internal.lexicon;

/**
 * What a lexicon says of a word.
 *
 * @param tags its readings, the most frequent first
 * @param weights proportional to the frequencies of the readings
 * @param familiarity bits of {@link Form}
 */
public record Entry(int[] tags, float[] weights, int familiarity) {
    private static final double LIKELY_SHARE = 0.2;

    /** Returns how many readings, from the first on, are likely: the first, and any with a fifth of the weight. */
    public int likelyCount() {
        double total = 0;
        for (float weight : weights) {
            total += weight;
        }
        int count = 1;
        while (count < weights.length && weights[count] >= LIKELY_SHARE * total) {
            count++;
        }
        return count;
    }

    /** Tells whether the word is listed as it is spelled. */
    public boolean isKnown() {
        return (familiarity & Form.UNKNOWN) == 0;
    }
}
