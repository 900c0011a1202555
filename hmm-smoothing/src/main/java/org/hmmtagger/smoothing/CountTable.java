package org.hmmtagger.smoothing;

/** Counts of outcomes, in a row per context, each row with the distribution that it can fall back on. */
public interface CountTable {
    /** Returns the number of contexts. */
    int rows();

    /** Returns the number of outcomes. */
    int outcomes();

    /** Writes a row's count of each outcome. */
    void counts(int row, double[] counts);

    /** Writes what a shorter context predicts for a row, summing to 1. */
    void backoff(int row, double[] distribution);
}
