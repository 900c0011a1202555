package org.example.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;

/** Waiting times. In each state, each column has the density exp(−x / mean) / mean. */
public final class Exponential implements EmissionFamily {
    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String refusal(double value) {
        return value < 0 ? "is negative" : null;
    }

    @Override
    public Emission read(EmissionTables tables, Vocabulary states, Vocabulary columns) {
        double[] means = tables.cells("means", states.size(), columns.size());
        for (int i = 0; i < means.length; i++) {
            if (means[i] <= 0) {
                throw new BadInputException("a mean of '" + states.name(i / columns.size()) + "' is not above 0");
            }
        }
        return new Waits(this, means, columns.size());
    }

    @Override
    public Emission start(List<Series> groups, Map<String, String> settings, double[] floors, RandomGenerator random) {
        int width = floors.length;
        double[] means = new double[groups.size() * width];
        Arrays.setAll(means, i -> Math.max(Math.sqrt(floors[i % width]), average(groups.get(i / width), i % width)));
        return new Waits(this, means, width);
    }

    private static double average(Series rows, int column) {
        return IntStream.range(0, rows.length())
                .mapToDouble(t -> rows.value(t, column))
                .average()
                .orElseThrow();
    }

    /** Mean i is that of state i / width in column i % width. Its statistics are a weight and a weighted sum. */
    private record Waits(EmissionFamily family, double[] means, int width) implements Emission {
        @Override
        public EmissionTables tables() {
            return EmissionTables.none().with("means", means, means.length / width, width);
        }

        @Override
        public long freeParameters() {
            return means.length;
        }

        @Override
        public double mean(int state, int column) {
            return means[state * width + column];
        }

        @Override
        public double variance(int state, int column) {
            return Math.pow(mean(state, column), 2);
        }

        @Override
        public void logDensities(double[][] columns, int count, double[][] logs) {
            for (int i = 0; i < means.length; i++) {
                double[] values = columns[i % width];
                double[] out = logs[i / width];
                double logMean = Math.log(means[i]);
                if (i % width == 0) {
                    Arrays.fill(out, 0, count, 0);
                }
                for (int t = 0; t < count; t++) {
                    out[t] -= Double.isNaN(values[t]) ? 0 : values[t] / means[i] + logMean;
                }
            }
        }

        @Override
        public void sample(int state, RandomGenerator random, double[] row) {
            Arrays.setAll(row, column -> mean(state, column) * random.nextExponential());
        }

        @Override
        public int statistics() {
            return 2 * means.length;
        }

        @Override
        public void addStatistics(double[][] columns, int count, double[][] weights, double[] sums) {
            for (int i = 0; i < means.length; i++) {
                double[] values = columns[i % width];
                for (int t = 0; t < count; t++) {
                    if (!Double.isNaN(values[t])) {
                        sums[2 * i] += weights[i / width][t];
                        sums[2 * i + 1] += weights[i / width][t] * values[t];
                    }
                }
            }
        }

        @Override
        public Emission maximise(double[] sums, double[] floors) {
            double[] next = means.clone();
            for (int i = 0; i < next.length; i++) {
                if (sums[2 * i] > 0) {
                    next[i] = Math.max(Math.sqrt(floors[i % width]), sums[2 * i + 1] / sums[2 * i]);
                }
            }
            return new Waits(family, next, width);
        }

        @Override
        public boolean isCollapsed(int state, double[] floors) {
            return IntStream.range(0, width).anyMatch(column -> mean(state, column) <= Math.sqrt(floors[column]));
        }
    }
}
