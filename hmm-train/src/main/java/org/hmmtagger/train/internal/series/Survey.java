package org.hmmtagger.train.internal.series;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Series;

/** Rows drawn evenly from the data, which give its scale, the starts and the prior. They depend on the data alone. */
public final class Survey {
    private static final int ROWS = 10_000;

    /** A column with fewer values among the drawn rows gets up to so many more. */
    private static final int LEAST_VALUES = 32;

    /** The standard deviation of a normal density, in median absolute deviations. */
    private static final double NORMAL_SPREAD = 1.4826;

    /** An outlier is so many times further from the median than 99 in 100 values. */
    private static final double FAR = 30;

    /** In the order of the data, with the median in place of a missing cell. */
    final double[][] rows;

    final int[] labels;
    final double[] medians;

    /** A standard deviation that outliers do not move; 1 for a constant column. */
    final double[] spreads;

    private final BitSet constant = new BitSet();

    /** The farthest outlier of each column, or NaN. */
    private final double[] outliers;

    public Survey(Vocabulary columns, List<Series> series, List<int[]> known) {
        List<double[]> drawn = new ArrayList<>();
        IntArrayList states = new IntArrayList();
        double share = (double) ROWS / series.stream().mapToLong(Series::length).sum();
        SplittableRandom random = new SplittableRandom(0);
        int[] values = new int[columns.size()];
        DoubleSummaryStatistics[] ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(values.length)
                .toArray(DoubleSummaryStatistics[]::new);
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            for (int t = 0; t < one.length(); t++) {
                boolean lucky = random.nextDouble() < share;
                boolean wanted = false;
                for (int column = 0; column < values.length; column++) {
                    double value = one.value(t, column);
                    if (!Double.isNaN(value)) {
                        wanted |= lucky || values[column] < LEAST_VALUES;
                        ranges[column].accept(value);
                    }
                }
                if (wanted) {
                    double[] row = one.row(t);
                    Arrays.setAll(values, column -> values[column] + (Double.isNaN(row[column]) ? 0 : 1));
                    drawn.add(row);
                    states.add(known.get(i).length == 0 ? -1 : known.get(i)[t]);
                }
            }
        }
        rows = drawn.toArray(new double[0][]);
        labels = states.toIntArray();
        medians = new double[values.length];
        spreads = new double[values.length];
        outliers = new double[values.length];
        for (int column = 0; column < values.length; column++) {
            if (values[column] == 0) {
                throw new BadInputException("column '" + columns.name(column) + "' holds no number to fit a model to");
            }
            measure(column, ranges[column]);
        }
    }

    private void measure(int column, DoubleSummaryStatistics range) {
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(row -> row[column])
                .filter(x -> !Double.isNaN(x))
                .sorted()
                .toArray();
        double median = sorted[sorted.length / 2];
        // Leaving out the zeros gives a spread to a column in which most cells are the same.
        double[] distances = Arrays.stream(sorted)
                .map(x -> Math.abs(x - median))
                .filter(x -> x > 0)
                .sorted()
                .toArray();
        constant.set(column, distances.length == 0);
        medians[column] = median;
        spreads[column] = distances.length == 0 ? 1 : NORMAL_SPREAD * distances[(distances.length - 1) / 2];
        double farthest = range.getMax() - median > median - range.getMin() ? range.getMax() : range.getMin();
        double usual = distances.length < 2 ? Double.MAX_VALUE : distances[(int) (0.99 * (distances.length - 1))];
        outliers[column] = Math.abs(farthest - median) / FAR > usual ? farthest : Double.NaN;
        for (double[] row : rows) {
            row[column] = Double.isNaN(row[column]) ? median : row[column];
        }
    }

    /** Returns a share of each column's squared spread, but no less than rounding leaves a meaning to. */
    public double[] floors(double share) {
        return IntStream.range(0, spreads.length)
                .mapToDouble(column -> Math.max(
                        Math.max(share, 1e-24) * spreads[column] * spreads[column],
                        Math.max(1e-28 * medians[column] * medians[column], 1e-290)))
                .toArray();
    }

    public boolean isConstant(int column) {
        return constant.get(column);
    }

    /** Returns a value that lies far from nearly all others of its column, or NaN. */
    public double outlier(int column) {
        return outliers[column];
    }

    /** Counts the different rows, up to a limit. */
    public long distinctRows(int limit) {
        return Arrays.stream(rows).map(Arrays::toString).distinct().limit(limit).count();
    }

    /** Returns the rows as an array for each column. */
    double[][] byColumn() {
        double[][] columns = new double[medians.length][rows.length];
        Series.ofRows(rows).copyColumns(0, rows.length, columns);
        return columns;
    }
}
