package org.hmmtagger.decode;

/**
 * The probability of each label at each position, given the whole sequence (γ). It is a view of a {@link Decoder}'s
 * workspace, valid until that decoder next computes marginals or the lattice is refilled. If no path is possible, every
 * probability is 0.
 */
public interface Marginals {
    /** Returns the log of the summed weight of all paths, as {@link Decoder#logSum} does. */
    double logSum();

    /** Returns the probability of a label at a position. */
    double probability(int position, int label);

    /** Writes the probability of each label at a position into the start of {@code row}. */
    void row(int position, double[] row);

    /** Adds the probability of each label at a position to the start of {@code totals}. */
    void addRow(int position, double[] totals);

    /** Returns the most probable label of a position; of equals, the lowest. */
    int best(int position);

    /**
     * Adds {@code weight} times the expected number of starts, moves (ξ summed over positions, a row per from-label)
     * and ends. These are the derivatives of {@link #logSum} by the log scores of the lattice's transitions.
     *
     * @throws UnsupportedOperationException if the lattice is not dense
     */
    void addExpectedTransitions(double weight, double[] start, double[][] between, double[] end);
}
