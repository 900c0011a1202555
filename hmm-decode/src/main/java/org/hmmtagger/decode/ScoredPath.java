package org.hmmtagger.decode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A label for each position, with the path's log score: for an HMM, the log of the joint probability. Immutable. */
public final class ScoredPath {
    private final int[] labels;
    private final double logScore;

    ScoredPath(int[] labels, double logScore) {
        this.labels = labels;
        this.logScore = logScore;
    }

    /** Returns a copy of the labels. */
    public int[] labels() {
        return labels.clone();
    }

    /** Returns the log score, which is negative infinity if the path is impossible. */
    public double logScore() {
        return logScore;
    }

    /** Tells whether the path has a weight above zero. */
    public boolean isPossible() {
        return logScore != Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScoredPath that
                && Arrays.equals(labels, that.labels)
                && Double.compare(logScore, that.logScore) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(labels) + Double.hashCode(logScore);
    }

    @Override
    public String toString() {
        return Arrays.toString(labels) + " " + logScore;
    }
}
