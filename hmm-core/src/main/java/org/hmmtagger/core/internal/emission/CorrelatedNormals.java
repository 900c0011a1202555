package org.hmmtagger.core.internal.emission;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.numeric.Matrices;
import org.hmmtagger.core.series.EmissionTables;

/**
 * Normal densities with full or tied covariances. A row with missing cells has the density of those that it has, and in
 * the statistics the missing ones count by their mean and covariance given these (Little and Rubin 2002).
 */
final class CorrelatedNormals extends Normals {
    private static final double ASYMMETRY = 1e-6;
    private static final int MOST_KEPT_FACTORS = 64;

    private final double[][][] covariances;

    /** So many densities in a row share a covariance. */
    private final int sharing;

    private final Factor[] whole;
    private final List<Map<BitSet, Factor>> partial;

    /**
     * A covariance's Cholesky factor, with the columns in an order that has the known ones first. Its first rows whiten
     * the known cells, and its last rows give the others' distribution.
     */
    private record Factor(int[] order, int known, double[][] lower, double peak) {
        static Factor of(double[][] covariance, BitSet known) {
            int size = covariance.length;
            int[] order = IntStream.concat(
                            known.stream(), IntStream.range(0, size).filter(i -> !known.get(i)))
                    .toArray();
            double[][] moved = new double[size][];
            Arrays.setAll(
                    moved,
                    i -> Arrays.stream(order)
                            .mapToDouble(j -> covariance[order[i]][j])
                            .toArray());
            double[][] lower = Matrices.cholesky(moved);
            if (lower == null) {
                throw new BadInputException("a covariance is too nearly singular to be used");
            }
            double peak = 0;
            for (int i = 0; i < known.cardinality(); i++) {
                peak -= LOG_TWO_PI / 2 + Math.log(lower[i][i]);
            }
            return new Factor(order, known.cardinality(), lower, peak);
        }
    }

    private CorrelatedNormals(Covariance form, double[][] means, double[][][] covariances) {
        super(form, means);
        this.covariances = covariances;
        sharing = means.length / covariances.length;
        BitSet all = new BitSet();
        all.set(0, columns);
        whole = Arrays.stream(covariances).map(matrix -> Factor.of(matrix, all)).toArray(Factor[]::new);
        partial = Stream.<Map<BitSet, Factor>>generate(ConcurrentHashMap::new)
                .limit(whole.length)
                .toList();
    }

    static Normals unit(Covariance form, double[][] means) {
        int columns = means[0].length;
        double[][] identity = new double[columns][columns];
        IntStream.range(0, columns).forEach(i -> identity[i][i] = 1);
        double[][][] covariances = new double[form == Covariance.TIED ? 1 : means.length][][];
        Arrays.fill(covariances, identity);
        return new CorrelatedNormals(form, means, covariances);
    }

    /** A tied covariance is one for all or, as hmmlearn ties a mixture, one for each state. */
    static Normals read(
            Covariance form, double[][] means, EmissionTables tables, int[] counts, IntFunction<String> place) {
        int columns = means[0].length;
        boolean byState = counts.length == 2 && tables.shape("covariances").length == 3;
        int[] owners = form == Covariance.FULL ? counts : Arrays.copyOf(counts, byState ? 1 : 0);
        double[][] cells = rows(tables.cells("covariances", shape(owners, columns, columns)), columns * columns);
        double[][][] covariances = new double[cells.length][][];
        for (int i = 0; i < cells.length; i++) {
            covariances[i] = rows(cells[i], columns);
            String name = owners.length == 0 ? "the tied covariance" : place.apply(i * (means.length / cells.length));
            if (Matrices.cholesky(covariances[i]) == null) {
                throw new BadInputException(name + " is not positive definite");
            }
            symmetrise(covariances[i], name);
        }
        return new CorrelatedNormals(form, means, covariances);
    }

    private static void symmetrise(double[][] matrix, String name) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix[i][j] - matrix[j][i])
                        > ASYMMETRY * Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j])) {
                    throw new BadInputException(name + " is not symmetric in row " + (i + 1) + ", column " + (j + 1));
                }
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    @Override
    EmissionTables addCovariances(EmissionTables tables, int[] counts) {
        double[] cells = flat(Arrays.stream(covariances).map(Normals::flat).toArray(double[][]::new));
        if (form == Covariance.FULL) {
            return tables.with("covariances", cells, shape(counts, columns, columns));
        }
        return covariances.length == 1
                ? tables.withShared("covariances", cells, columns, columns)
                : tables.with("covariances", cells, covariances.length, columns, columns);
    }

    @Override
    long freeParameters() {
        return (long) means.length * columns + (long) covariances.length * columns * (columns + 1) / 2;
    }

    @Override
    double variance(int density, int column) {
        return covariances[density / sharing][column][column];
    }

    private Factor factor(int density, BitSet known) {
        Map<BitSet, Factor> kept = partial.get(density / sharing);
        Factor factor = kept.get(known);
        if (factor == null) {
            factor = Factor.of(covariances[density / sharing], known);
            if (kept.size() < MOST_KEPT_FACTORS) {
                kept.put(known, factor);
            }
        }
        return factor;
    }

    // log N(x) = peak − |z|² / 2, where L · z = x − mean
    @Override
    void logDensities(int density, double[][] values, int count, Gaps gaps, double[] logs) {
        if (gaps.isEmpty()) {
            logDensities(whole[density / sharing], deviations(density, values, count), count, logs);
            return;
        }
        gaps.rowsByKnownColumns().forEach((known, rows) -> {
            Factor factor = factor(density, known);
            double[] some = new double[rows.size()];
            logDensities(factor, deviations(density, values, factor, rows), some.length, some);
            for (int i = 0; i < some.length; i++) {
                logs[rows.getInt(i)] = some[i];
            }
        });
    }

    private static void logDensities(Factor factor, double[][] deviations, int count, double[] logs) {
        whiten(factor, deviations, count);
        Arrays.fill(logs, 0, count, factor.peak);
        for (int i = 0; i < factor.known; i++) {
            double[] z = deviations[i];
            for (int t = 0; t < count; t++) {
                logs[t] -= 0.5 * (z[t] * z[t]);
            }
        }
        for (int t = 0; t < count; t++) {
            // NaN comes of a row so far out that whitening overflowed.
            if (Double.isNaN(logs[t])) {
                logs[t] = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private double[][] deviations(int density, double[][] values, int count) {
        double[][] deviations = new double[columns][count];
        for (int column = 0; column < columns; column++) {
            double[] x = values[column];
            double[] out = deviations[column];
            double mean = means[density][column];
            for (int t = 0; t < count; t++) {
                out[t] = x[t] - mean;
            }
        }
        return deviations;
    }

    /** Returns the deviations of some rows in the factor's order, with 0 for the missing cells. */
    private double[][] deviations(int density, double[][] values, Factor factor, IntArrayList rows) {
        double[][] deviations = new double[columns][rows.size()];
        for (int i = 0; i < factor.known; i++) {
            int column = factor.order[i];
            for (int t = 0; t < rows.size(); t++) {
                deviations[i][t] = values[column][rows.getInt(t)] - means[density][column];
            }
        }
        return deviations;
    }

    private static void whiten(Factor factor, double[][] deviations, int count) {
        for (int i = 0; i < factor.known; i++) {
            double[] z = deviations[i];
            for (int j = 0; j < i; j++) {
                addScaled(-factor.lower[i][j], deviations[j], z, count);
            }
            double scale = 1 / factor.lower[i][i];
            for (int t = 0; t < count; t++) {
                z[t] *= scale;
            }
        }
    }

    private static void addScaled(double factor, double[] row, double[] out, int count) {
        for (int t = 0; t < count; t++) {
            out[t] += factor * row[t];
        }
    }

    @Override
    void sample(int density, RandomGenerator random, double[] row) {
        double[][] lower = whole[density / sharing].lower;
        System.arraycopy(means[density], 0, row, 0, columns);
        for (int j = 0; j < columns; j++) {
            double z = random.nextGaussian();
            for (int i = j; i < columns; i++) {
                row[i] += lower[i][j] * z;
            }
        }
    }

    /** For each density: Σ w, then Σ w · deviation, then the lower triangle of Σ w · deviation · deviationᵀ. */
    @Override
    int statistics() {
        return means.length * width();
    }

    private int width() {
        return 1 + columns + columns * (columns + 1) / 2;
    }

    private int cell(int density, int i, int j) {
        int row = Math.max(i, j);
        return density * width() + 1 + columns + row * (row + 1) / 2 + Math.min(i, j);
    }

    @Override
    void addStatistics(int density, double[][] values, int count, Gaps gaps, double[] weights, double[] sums) {
        if (gaps.isEmpty()) {
            addMoments(density, whole[density / sharing], deviations(density, values, count), weights, sums);
            return;
        }
        gaps.rowsByKnownColumns().forEach((known, rows) -> {
            if (known.isEmpty()) {
                return;
            }
            Factor factor = factor(density, known);
            double[][] deviations = deviations(density, values, factor, rows);
            if (factor.known < columns) {
                double[][] z = deviations(density, values, factor, rows);
                whiten(factor, z, rows.size());
                for (int i = factor.known; i < columns; i++) {
                    for (int j = 0; j < factor.known; j++) {
                        addScaled(factor.lower[i][j], z[j], deviations[i], rows.size());
                    }
                }
            }
            addMoments(
                    density,
                    factor,
                    deviations,
                    rows.intStream().mapToDouble(t -> weights[t]).toArray(),
                    sums);
        });
    }

    private void addMoments(int density, Factor factor, double[][] deviations, double[] weights, double[] sums) {
        int count = deviations[0].length;
        double[] shares = new double[count];
        double weight = 0;
        for (int t = 0; t < count; t++) {
            weight += weights[t];
        }
        sums[density * width()] += weight;
        for (int i = 0; i < columns; i++) {
            double[] deviation = deviations[i];
            for (int t = 0; t < count; t++) {
                shares[t] = weights[t] * deviation[t];
            }
            sums[density * width() + 1 + factor.order[i]] += dot(weights, deviation, count);
            for (int j = 0; j <= i; j++) {
                double uncertain = 0;
                for (int k = factor.known; k <= j; k++) {
                    uncertain += factor.lower[i][k] * factor.lower[j][k];
                }
                sums[cell(density, factor.order[i], factor.order[j])] +=
                        dot(shares, deviations[j], count) + weight * uncertain;
            }
        }
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        int t = 0;
        for (; t < count - 3; t += 4) {
            sum += (a[t] * b[t] + a[t + 1] * b[t + 1]) + (a[t + 2] * b[t + 2] + a[t + 3] * b[t + 3]);
        }
        for (; t < count; t++) {
            sum += a[t] * b[t];
        }
        return sum;
    }

    @Override
    Normals maximise(double[] sums, double[] floors) {
        double[][] nextMeans = rows(flat(means), columns);
        double[][][] next = covariances.clone();
        for (int shared = 0; shared < next.length; shared++) {
            double[][] scatter = new double[columns][columns];
            double weight = 0;
            for (int density = shared * sharing; density < (shared + 1) * sharing; density++) {
                int at = density * width();
                if (sums[at] <= NO_WEIGHT) {
                    continue;
                }
                weight += sums[at];
                for (int i = 0; i < columns; i++) {
                    double shift = sums[at + 1 + i] / sums[at];
                    nextMeans[density][i] += shift;
                    for (int j = 0; j <= i; j++) {
                        scatter[i][j] += sums[cell(density, i, j)] - shift * sums[at + 1 + j];
                        scatter[j][i] = scatter[i][j];
                    }
                }
            }
            if (weight > 0) {
                double total = weight;
                Arrays.stream(scatter).forEach(row -> Arrays.setAll(row, j -> row[j] / total));
                next[shared] = Matrices.floored(scatter, floors);
            }
        }
        return new CorrelatedNormals(form, nextMeans, next);
    }

    @Override
    boolean isCollapsed(int density, double[] floors) {
        return !Matrices.exceeds(covariances[density / sharing], floors, AT_FLOOR);
    }
}
