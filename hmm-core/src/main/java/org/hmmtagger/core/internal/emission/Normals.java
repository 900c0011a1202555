package org.hmmtagger.core.internal.emission;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;

/**
 * Normal densities: one for each state, or for each component of each state. Statistics are sums of deviations from the
 * present means, which keeps the digits of data that lie far from 0.
 */
abstract class Normals {
    static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    /** A variance within this factor of its floor is held up by it. */
    static final double AT_FLOOR = 1.001;

    /** With less weight than this, quotients have lost their digits. */
    static final double NO_WEIGHT = 1e-200;

    final Covariance form;
    final double[][] means;
    final int columns;

    Normals(Covariance form, double[][] means) {
        this.form = form;
        this.means = means;
        columns = means[0].length;
    }

    /** Reads the densities; {@code counts} is the number of states and, for a mixture, of components. */
    static Normals read(EmissionTables tables, Vocabulary states, int columns, int... counts) {
        Covariance form;
        try {
            form = Covariance.named(tables.word(Covariance.KEY));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        double[] cells = tables.cells("means", shape(counts, columns));
        if (Arrays.stream(cells).anyMatch(mean -> Math.abs(mean) > 2 * Series.LARGEST)) {
            throw new BadInputException("means holds a number beyond the limit of 1e100");
        }
        double[][] means = rows(cells, columns);
        int each = means.length / states.size();
        IntFunction<String> place = i -> "the covariance of state '" + states.name(i / each) + "'"
                + (counts.length == 1 ? "" : ", component " + (i % each + 1) + ",");
        return form.isMatrix()
                ? CorrelatedNormals.read(form, means, tables, counts, place)
                : IndependentNormals.read(form, means, tables, counts, place);
    }

    /** Returns the density that fits each group of rows. */
    static Normals start(List<Series> groups, Covariance form, double[] floors) {
        double[][] means = groups.stream().map(Normals::means).toArray(double[][]::new);
        Normals unit = form.isMatrix() ? CorrelatedNormals.unit(form, means) : IndependentNormals.unit(form, means);
        double[] sums = new double[unit.statistics()];
        for (int i = 0; i < means.length; i++) {
            int count = groups.get(i).length();
            double[][] values = new double[unit.columns][count];
            double[] ones = new double[count];
            groups.get(i).copyColumns(0, count, values);
            Arrays.fill(ones, 1);
            unit.addStatistics(i, values, count, Gaps.NONE, ones, sums);
        }
        return unit.maximise(sums, floors);
    }

    static double[] means(Series rows) {
        return IntStream.range(0, rows.columns())
                .mapToDouble(column -> IntStream.range(0, rows.length())
                                .mapToDouble(t -> rows.value(t, column))
                                .sum()
                        / rows.length())
                .toArray();
    }

    static int[] shape(int[] counts, int... more) {
        return IntStream.concat(Arrays.stream(counts), Arrays.stream(more)).toArray();
    }

    static double[][] rows(double[] cells, int width) {
        double[][] rows = new double[cells.length / width][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(cells, i * width, (i + 1) * width));
        return rows;
    }

    static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    EmissionTables addTo(EmissionTables tables, int... counts) {
        return addCovariances(tables.with("means", flat(means), shape(counts, columns)), counts);
    }

    abstract EmissionTables addCovariances(EmissionTables tables, int[] counts);

    abstract long freeParameters();

    abstract double variance(int density, int column);

    abstract void logDensities(int density, double[][] values, int count, Gaps gaps, double[] logs);

    abstract void sample(int density, RandomGenerator random, double[] row);

    abstract int statistics();

    abstract void addStatistics(int density, double[][] values, int count, Gaps gaps, double[] weights, double[] sums);

    abstract Normals maximise(double[] sums, double[] floors);

    abstract boolean isCollapsed(int density, double[] floors);
}
