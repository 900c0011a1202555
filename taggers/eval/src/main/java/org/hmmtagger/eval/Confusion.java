package org.hmmtagger.eval;

import java.util.List;

/**
 * One kind of mistake.
 *
 * @param gold the tag in the corpus
 * @param predicted the tag that was given instead
 * @param count how often that happened
 * @param examples the words that it happened to most often, each where it first did
 */
public record Confusion(String gold, String predicted, long count, List<Example> examples) {
    /**
     * A mistagged word.
     *
     * @param before a few words to its left
     * @param word the word
     * @param after a few words to its right
     */
    public record Example(String before, String word, String after) {}
}
