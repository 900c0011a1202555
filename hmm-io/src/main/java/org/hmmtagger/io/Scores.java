package org.hmmtagger.io;

import org.jspecify.annotations.Nullable;

/**
 * How sure a tagger is of one tagging. The array is not copied.
 *
 * @param confidence the probability of each word's tag, or null to show none
 * @param rank the place in a list of best taggings, counted from 1; 0 when there is no list
 * @param probability the probability of the whole tagging, shown when there is a rank
 */
public record Scores(double @Nullable [] confidence, int rank, double probability) {}
