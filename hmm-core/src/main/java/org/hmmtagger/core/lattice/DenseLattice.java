package org.hmmtagger.core.lattice;

/**
 * A lattice with every label at every position and the same transitions throughout. Implement it to supply emission
 * scores of your own. A path y scores start(y₀) + Σ score(t, yₜ) + Σ transition(yₜ₋₁, yₜ) + end(y_last).
 */
public non-sealed interface DenseLattice extends Lattice {
    /** Returns the scores of starting in, moving between and ending in labels. */
    Transitions transitions();

    /**
     * Writes each label's log score at a position into the start of {@code row}; impossible is negative infinity. Decoders
     * refuse NaN and positive infinity.
     */
    void logScores(int position, double[] row);

    /**
     * Writes weights of at most 1 that are proportional to the exponentials of {@link #logScores}. Override it where
     * they are at hand.
     *
     * @return the logarithm of the factor that was divided out; 0 if no label is possible
     */
    default double weights(int position, double[] row) {
        int labels = labels();
        logScores(position, row);
        double best = Double.NEGATIVE_INFINITY;
        for (int label = 0; label < labels; label++) {
            best = Math.max(best, row[label]);
        }
        double offset = best == Double.NEGATIVE_INFINITY ? 0 : best;
        for (int label = 0; label < labels; label++) {
            row[label] = Math.exp(row[label] - offset);
        }
        return offset;
    }

    @Override
    default int labels() {
        return transitions().labels();
    }

    /**
     * Returns a view in which the labels that the constraints forbid are impossible.
     *
     * @throws IllegalArgumentException if they name a position or a label that it lacks
     */
    default DenseLattice constrained(Constraints constraints) {
        if (constraints.isEmpty()) {
            return this;
        }
        constraints.requireWithin(length(), labels());
        return new ConstrainedLattice(this, constraints);
    }
}
