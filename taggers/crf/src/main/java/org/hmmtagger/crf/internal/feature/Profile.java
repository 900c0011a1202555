package org.hmmtagger.crf.internal.feature;

/**
 * One word as the templates see it.
 *
 * @param values the hash of each attribute that depends on the word alone, then the hash of the word itself
 * @param scores for each of {@link Templates#wordOffsets}, the last first, what the word adds to each state
 */
record Profile(long[] values, short[] scores) {
    boolean isOf(long wordHash) {
        return values[values.length - 1] == wordHash;
    }

    Profile copy() {
        return new Profile(values.clone(), scores.clone());
    }
}
