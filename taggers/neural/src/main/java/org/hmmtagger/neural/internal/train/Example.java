package org.hmmtagger.neural.internal.train;

import org.hmmtagger.neural.internal.words.Word;

/** A training sentence, of at least one word. */
record Example(Word[] words, int[] tags) {
    int length() {
        return tags.length;
    }
}
