package org.hmmtagger.smoothing.internal;

import java.util.Map;
import org.hmmtagger.smoothing.CountTable;

/** The arithmetic and checks that the built-in methods share. */
final class Rows {
    private Rows() {}

    static double sum(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        return sum;
    }

    /** Returns the number of outcomes that were seen. */
    static int types(double[] counts) {
        int types = 0;
        for (double count : counts) {
            types += count > 0 ? 1 : 0;
        }
        return types;
    }

    /** Writes (count + mass · backoff) / (total + mass), or the backoff for an empty row. */
    static void addMass(double[] counts, double total, double mass, double[] backoff, double[] result) {
        if (total == 0) {
            System.arraycopy(backoff, 0, result, 0, counts.length);
            return;
        }
        double denominator = total + mass;
        for (int i = 0; i < counts.length; i++) {
            result[i] = (counts[i] + mass * backoff[i]) / denominator;
        }
    }

    /** Returns n, where n[r] cells of the table hold the count r, for r from 1 to max. Fractions are rounded up. */
    static double[] countsOfCounts(CountTable table, int max) {
        double[] cells = new double[max + 1];
        double[] counts = new double[table.outcomes()];
        for (int row = 0; row < table.rows(); row++) {
            table.counts(row, counts);
            for (double count : counts) {
                if (count > 0 && count <= max) {
                    cells[(int) Math.ceil(count)]++;
                }
            }
        }
        return cells;
    }

    /** Returns a parameter that lies in the range or is NaN, for "estimate it". */
    static double parameter(Map<String, Double> parameters, String name, int min, int max) {
        double value = parameters.getOrDefault(name, Double.NaN);
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }
}
