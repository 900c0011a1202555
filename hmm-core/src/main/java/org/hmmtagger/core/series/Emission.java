package org.hmmtagger.core.series;

import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * What each state emits: a density over rows of numbers, and its half of Baum–Welch. Immutable. Rows come many at a time,
 * as {@code columns[column][t]} for t below {@code count}, so that loops over t can be vectorised. NaN is a missing cell,
 * which is integrated out: a row with nothing in it has density 1.
 */
public interface Emission {
    /** Returns the family that reads {@link #tables} back. */
    EmissionFamily family();

    /** Returns all that fixes this emission. */
    EmissionTables tables();

    /** Returns the settings under which its family would start an emission of this form. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** Returns the number of free parameters, for AIC and BIC. */
    long freeParameters();

    /** Returns the mean of a column in a state. */
    double mean(int state, int column);

    /** Returns the variance of a column in a state. */
    double variance(int state, int column);

    /** Writes the natural logarithm of each state's density at each row into {@code logs[state][t]}. */
    void logDensities(double[][] columns, int count, double[][] logs);

    /** Draws a row from a state. */
    void sample(int state, RandomGenerator random, double[] row);

    /** Returns the length of the array of sufficient statistics. Such arrays, made under one emission, add up. */
    int statistics();

    /** Adds the statistics of rows to {@code sums}, where row t counts {@code weights[state][t]} times for a state. */
    void addStatistics(double[][] columns, int count, double[][] weights, double[] sums);

    /**
     * Returns the emission that makes rows with these statistics likeliest. A state without weight stays as it is.
     *
     * @param floors for each column, a positive number that no variance may fall below
     */
    Emission maximise(double[] sums, double[] floors);

    /** Tells whether only the floors keep a state's density from growing without bound. */
    default boolean isCollapsed(int state, double[] floors) {
        return false;
    }
}
