package org.hmmtagger.core.internal.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.jspecify.annotations.Nullable;

/** Each state emits a count in each column, independently, at a rate of its own. */
public final class PoissonFamily implements EmissionFamily {
    /** Beyond this, x · log rate and log x! no longer leave digits for their difference. */
    private static final double LARGEST = 1e12;

    /** A fitted rate stays above 0, so that no count is impossible. */
    private static final double LEAST_RATE = 1e-12;

    private static final double[] LOG_FACTORIALS = new double[256];

    static {
        for (int n = 2; n < LOG_FACTORIALS.length; n++) {
            LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + Math.log(n);
        }
    }

    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public @Nullable String refusal(double value) {
        if (value < 0) {
            return "is negative, and so no count";
        }
        if (value > LARGEST) {
            return "is beyond the limit of 1e12 for a count";
        }
        return value == Math.rint(value) ? null : "is not whole, and so no count";
    }

    @Override
    public Emission read(EmissionTables tables, Vocabulary states, Vocabulary columns) {
        double[] rates = tables.cells("rates", states.size(), columns.size());
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] < 0 || rates[i] > 2 * LARGEST) {
                throw new BadInputException("the rate of state '" + states.name(i / columns.size()) + "' in column '"
                        + columns.name(i % columns.size()) + "' is " + rates[i] + ", but must be from 0 to 1e12");
            }
        }
        return new Rates(this, Normals.rows(rates, columns.size()));
    }

    @Override
    public Emission start(List<Series> groups, Map<String, String> settings, double[] floors, RandomGenerator random) {
        // A rate that starts at 0 could never grow.
        return new Rates(
                this,
                groups.stream()
                        .map(group -> Arrays.stream(Normals.means(group))
                                .map(mean -> mean + random.nextDouble(0.05, 0.15))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** From a table, and past it by Stirling's series. */
    private static double logFactorial(double n) {
        if (n < LOG_FACTORIALS.length) {
            return LOG_FACTORIALS[(int) n];
        }
        return (n + 0.5) * Math.log(n) - n + Normals.LOG_TWO_PI / 2 + (1.0 / 12 - 1 / (360 * n * n)) / n;
    }

    /** Multiplies uniform numbers at a low rate, and otherwise uses Hörmann's transformed rejection (1993). */
    private static double draw(double rate, RandomGenerator random) {
        if (rate < 10) {
            int count = 0;
            for (double rest = Math.exp(rate) * random.nextDouble(); rest > 1; rest *= random.nextDouble()) {
                count++;
            }
            return count;
        }
        double b = 0.931 + 2.53 * Math.sqrt(rate);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double margin = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / margin + b) * u + rate + 0.43);
            double height = random.nextDouble() * (1.1239 + 1.1328 / (b - 3.4)) / (a / (margin * margin) + b);
            if (count >= 0 && Math.log(height) <= count * Math.log(rate) - rate - logFactorial(count)) {
                return count;
            }
        }
    }

    private record Rates(EmissionFamily family, double[][] rates) implements Emission {
        @Override
        public EmissionTables tables() {
            return EmissionTables.none().with("rates", rates);
        }

        @Override
        public long freeParameters() {
            return (long) rates.length * rates[0].length;
        }

        @Override
        public double mean(int state, int column) {
            return rates[state][column];
        }

        @Override
        public double variance(int state, int column) {
            return rates[state][column];
        }

        // log P(x) = Σ x · log rate − rate − log x!
        @Override
        public void logDensities(double[][] columns, int count, double[][] logs) {
            double[] shared = logs[0];
            Arrays.fill(shared, 0, count, 0);
            for (double[] x : columns) {
                for (int t = 0; t < count; t++) {
                    shared[t] -= x[t] > 1 ? logFactorial(x[t]) : 0;
                }
            }
            for (int state = rates.length - 1; state >= 0; state--) {
                double[] out = logs[state];
                System.arraycopy(shared, 0, out, 0, count);
                for (int column = 0; column < columns.length; column++) {
                    double[] x = columns[column];
                    double rate = rates[state][column];
                    double logRate = Math.log(rate);
                    for (int t = 0; t < count; t++) {
                        double term = x[t] * logRate - rate;
                        // NaN comes of a missing cell, or of the count 0 at the rate 0. Both have probability 1.
                        out[t] += Double.isNaN(term) ? 0 : term;
                    }
                }
            }
        }

        @Override
        public void sample(int state, RandomGenerator random, double[] row) {
            for (int column = 0; column < rates[state].length; column++) {
                row[column] = draw(rates[state][column], random);
            }
        }

        /** For each state and column: Σ w and Σ w · x. */
        @Override
        public int statistics() {
            return 2 * rates.length * rates[0].length;
        }

        @Override
        public void addStatistics(double[][] columns, int count, double[][] weights, double[] sums) {
            int at = 0;
            for (int state = 0; state < rates.length; state++) {
                double[] own = weights[state];
                for (double[] x : columns) {
                    double weight = 0;
                    double total = 0;
                    for (int t = 0; t < count; t++) {
                        if (!Double.isNaN(x[t])) {
                            weight += own[t];
                            total += own[t] * x[t];
                        }
                    }
                    sums[at++] += weight;
                    sums[at++] += total;
                }
            }
        }

        @Override
        public Emission maximise(double[] sums, double[] floors) {
            double[] next = Normals.flat(rates);
            for (int i = 0; i < next.length; i++) {
                if (next[i] > 0 && sums[2 * i] > Normals.NO_WEIGHT) {
                    next[i] = Math.max(LEAST_RATE, sums[2 * i + 1] / sums[2 * i]);
                }
            }
            return new Rates(family, Normals.rows(next, rates[0].length));
        }
    }
}
