package org.hmmtagger.core.internal.emission;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.series.EmissionTables;

/** Normal densities with diagonal or spherical covariances. A missing cell drops out of its column's sums. */
final class IndependentNormals extends Normals {
    private final double[][] variances;

    /** The log density of each column at its mean. */
    private final double[][] peaks;

    private IndependentNormals(Covariance form, double[][] means, double[][] variances) {
        super(form, means);
        this.variances = variances;
        peaks = rows(
                Arrays.stream(flat(variances))
                        .map(v -> -(LOG_TWO_PI + Math.log(v)) / 2)
                        .toArray(),
                columns);
    }

    static Normals unit(Covariance form, double[][] means) {
        double[][] ones = new double[means.length][means[0].length];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        return new IndependentNormals(form, means, ones);
    }

    static Normals read(
            Covariance form, double[][] means, EmissionTables tables, int[] counts, IntFunction<String> place) {
        int columns = means[0].length;
        boolean spherical = form == Covariance.SPHERICAL;
        double[] cells = tables.cells("covariances", spherical ? counts : shape(counts, columns));
        double[][] variances = new double[means.length][columns];
        for (int i = 0; i < means.length; i++) {
            for (int column = 0; column < columns; column++) {
                variances[i][column] = cells[spherical ? i : i * columns + column];
                if (variances[i][column] < Double.MIN_NORMAL) {
                    throw new BadInputException(
                            place.apply(i) + " is not positive definite: it has the variance " + variances[i][column]);
                }
            }
        }
        return new IndependentNormals(form, means, variances);
    }

    @Override
    EmissionTables addCovariances(EmissionTables tables, int[] counts) {
        return form == Covariance.SPHERICAL
                ? tables.with(
                        "covariances",
                        Arrays.stream(variances).mapToDouble(row -> row[0]).toArray(),
                        counts)
                : tables.with("covariances", flat(variances), shape(counts, columns));
    }

    @Override
    long freeParameters() {
        return (long) means.length * (columns + (form == Covariance.SPHERICAL ? 1 : columns));
    }

    @Override
    double variance(int density, int column) {
        return variances[density][column];
    }

    // log N(x) = Σ peak − (x − mean)² / (2 · variance)
    @Override
    void logDensities(int density, double[][] values, int count, Gaps gaps, double[] logs) {
        Arrays.fill(logs, 0, count, 0);
        for (int column = 0; column < columns; column++) {
            double[] x = values[column];
            double mean = means[density][column];
            double peak = peaks[density][column];
            double steepness = 0.5 / variances[density][column];
            if (gaps.isIn(column)) {
                for (int t = 0; t < count; t++) {
                    logs[t] += Double.isNaN(x[t]) ? 0 : peak - steepness * ((x[t] - mean) * (x[t] - mean));
                }
            } else {
                addColumn(x, count, mean, peak, steepness, logs);
            }
        }
    }

    private static void addColumn(double[] x, int count, double mean, double peak, double steepness, double[] logs) {
        for (int t = 0; t < count; t++) {
            double deviation = x[t] - mean;
            logs[t] += peak - steepness * (deviation * deviation);
        }
    }

    @Override
    void sample(int density, RandomGenerator random, double[] row) {
        for (int column = 0; column < columns; column++) {
            row[column] = means[density][column] + Math.sqrt(variances[density][column]) * random.nextGaussian();
        }
    }

    /** For each density and column: Σ w, Σ w · deviation and Σ w · deviation². */
    @Override
    int statistics() {
        return 3 * means.length * columns;
    }

    @Override
    void addStatistics(int density, double[][] values, int count, Gaps gaps, double[] weights, double[] sums) {
        for (int column = 0; column < columns; column++) {
            double[] x = values[column];
            double mean = means[density][column];
            int at = 3 * (density * columns + column);
            int paired = gaps.isIn(column) ? 0 : count & ~1;
            addPairs(x, paired, mean, weights, sums, at);
            for (int t = paired; t < count; t++) {
                if (!Double.isNaN(x[t])) {
                    double share = weights[t] * (x[t] - mean);
                    sums[at] += weights[t];
                    sums[at + 1] += share;
                    sums[at + 2] += share * (x[t] - mean);
                }
            }
        }
    }

    /** Takes two rows a step, since an addition must wait for the one before it in the same sum. */
    private static void addPairs(double[] x, int count, double mean, double[] weights, double[] sums, int at) {
        double weight = 0;
        double first = 0;
        double second = 0;
        for (int t = 0; t < count - 1; t += 2) {
            double even = x[t] - mean;
            double odd = x[t + 1] - mean;
            double evenShare = weights[t] * even;
            double oddShare = weights[t + 1] * odd;
            weight += weights[t] + weights[t + 1];
            first += evenShare + oddShare;
            second += evenShare * even + oddShare * odd;
        }
        sums[at] += weight;
        sums[at + 1] += first;
        sums[at + 2] += second;
    }

    @Override
    Normals maximise(double[] sums, double[] floors) {
        double[][] nextMeans = rows(flat(means), columns);
        double[][] next = rows(flat(variances), columns);
        for (int i = 0; i < means.length; i++) {
            double allWeight = 0;
            double allSquares = 0;
            for (int column = 0; column < columns; column++) {
                int at = 3 * (i * columns + column);
                if (sums[at] > NO_WEIGHT) {
                    double shift = sums[at + 1] / sums[at];
                    double squares = sums[at + 2] - shift * sums[at + 1];
                    nextMeans[i][column] += shift;
                    next[i][column] = Math.max(floors[column], squares / sums[at]);
                    allWeight += sums[at];
                    allSquares += squares;
                }
            }
            if (form == Covariance.SPHERICAL && allWeight > 0) {
                Arrays.fill(next[i], Math.max(floor(0, floors), allSquares / allWeight));
            }
        }
        return new IndependentNormals(form, nextMeans, next);
    }

    private double floor(int column, double[] floors) {
        return form == Covariance.SPHERICAL ? Arrays.stream(floors).min().orElseThrow() : floors[column];
    }

    @Override
    boolean isCollapsed(int density, double[] floors) {
        return IntStream.range(0, columns)
                .anyMatch(column -> variances[density][column] <= AT_FLOOR * floor(column, floors));
    }
}
