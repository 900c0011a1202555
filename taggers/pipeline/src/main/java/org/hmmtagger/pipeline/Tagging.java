package org.hmmtagger.pipeline;

import org.hmmtagger.core.Sentence;

/**
 * One of the likeliest ways to tag a sentence.
 *
 * @param sentence the sentence, tagged that way
 * @param probability that of all its tags together, given the words
 */
public record Tagging(Sentence sentence, double probability) {}
