package org.hmmtagger.train;

import org.hmmtagger.core.HmmCounts;

/** What an E-step finds: the expected counts and the log likelihood of some sequences. Not thread-safe. */
public final class Expectation {
    private final HmmCounts counts;
    private double logLikelihood;

    /** Takes over counts, such as those that another machine sent. */
    public Expectation(HmmCounts counts, double logLikelihood) {
        this.counts = counts;
        this.logLikelihood = logLikelihood;
    }

    /** Returns the expected counts, not a copy. */
    public HmmCounts counts() {
        return counts;
    }

    /** Returns the log probability of the sequences, together with any states that were given. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Adds the expectation of other sequences under the same model, and returns this one. */
    public Expectation merge(Expectation other) {
        counts.merge(other.counts);
        logLikelihood += other.logLikelihood;
        return this;
    }
}
