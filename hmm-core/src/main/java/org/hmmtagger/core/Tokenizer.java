package org.hmmtagger.core;

import java.util.List;

/**
 * Cuts raw text into sentences and words. Implementations are immutable and safe to share between threads. One that undoes
 * typesetting says so, and then a word's offsets cover its printed form.
 */
public interface Tokenizer {
    /**
     * Returns the sentences of a text, untagged, with offsets into it. Each word is the substring at its offsets, every
     * visible character is in exactly one word, and a blank line always ends a sentence. Only the words of a {@link
     * Multiword} may be spelled otherwise.
     */
    List<Sentence> tokenize(String text);

    /** Tells what it makes of a line break, so that a reader knows where a stream may be cut. */
    default LineBreaks lineBreaks() {
        return LineBreaks.AUTO;
    }
}
