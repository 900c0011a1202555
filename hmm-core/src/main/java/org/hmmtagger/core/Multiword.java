package org.hmmtagger.core;

/**
 * A token that is written as one and stands for several words of a {@link Sentence}, as Portuguese {@code do} does for
 * {@code de} and {@code o}. If the words do not spell it out, each has the offsets of the whole token.
 *
 * @param start the index of its first word, from 0
 * @param end the index just past its last word
 * @param text the token as it is written
 */
public record Multiword(int start, int end, String text) {
    /** Refuses a token of fewer than two words. */
    public Multiword {
        if (start < 0 || end - start < 2) {
            throw new IllegalArgumentException("a multiword token cannot run from word " + start + " to " + end);
        }
    }
}
