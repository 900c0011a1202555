package org.hmmtagger.io;

import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * How sure a tagger is of one tagging. The array is not copied.
 *
 * @param confidence the probability of each word's tag, or null to show none
 * @param rank the place in a list of best taggings, counted from 1; 0 when there is no list
 * @param probability the probability of the whole tagging, shown when there is a rank
 */
public record Scores(double @Nullable [] confidence, int rank, double probability) {
    static final Scores NONE = new Scores(null, 0, 0);

    /** Returns scores with the confidences of a sentence, if it has any. */
    public static Scores of(Sentence tagged, int rank, double probability) {
        if (!tagged.hasConfidences()) {
            return rank == 0 ? NONE : new Scores(null, rank, probability);
        }
        double[] confidence = new double[tagged.size()];
        for (int i = 0; i < confidence.length; i++) {
            confidence[i] = tagged.confidence(i);
        }
        return new Scores(confidence, rank, probability);
    }
}
