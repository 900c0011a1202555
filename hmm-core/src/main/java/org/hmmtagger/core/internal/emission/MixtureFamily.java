package org.hmmtagger.core.internal.emission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.numeric.Clusters;
import org.hmmtagger.core.internal.numeric.Exponentials;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;

/** Each state emits from a weighted sum of normal densities, its components. */
public final class MixtureFamily implements EmissionFamily {
    private static final String COMPONENTS = "components";
    private static final int ROUNDS = 10;

    @Override
    public String name() {
        return "gaussian-mixture";
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(Covariance.KEY, Covariance.DIAGONAL.toString(), COMPONENTS, "2");
    }

    @Override
    public Emission read(EmissionTables tables, Vocabulary states, Vocabulary columns) {
        int[] shape = tables.shape("weights");
        int components = shape.length == 2 ? Math.max(1, shape[1]) : 1;
        double[][] weights = Normals.rows(tables.cells("weights", states.size(), components), components);
        for (int state = 0; state < weights.length; state++) {
            if (Arrays.stream(weights[state]).anyMatch(weight -> weight < 0)
                    || Math.abs(Arrays.stream(weights[state]).sum() - 1) > 1e-6) {
                throw new BadInputException(
                        "the weights of state '" + states.name(state) + "' must be at least 0 and sum to 1");
            }
        }
        return new Mixtures(this, weights, Normals.read(tables, states, columns.size(), states.size(), components));
    }

    @Override
    public Emission start(List<Series> groups, Map<String, String> settings, double[] floors, RandomGenerator random) {
        String given = String.valueOf(settings.get(COMPONENTS));
        if (!given.matches("[1-9][0-9]?|100")) {
            throw new IllegalArgumentException("the number of components is from 1 to 100, not '" + given + "'");
        }
        int components = Integer.parseInt(given);
        List<Series> parts = new ArrayList<>();
        for (Series group : groups) {
            double[][] rows =
                    IntStream.range(0, group.length()).mapToObj(group::row).toArray(double[][]::new);
            double[][] scaled = new double[rows.length][floors.length];
            IntStream.range(0, rows.length)
                    .forEach(t -> Arrays.setAll(scaled[t], d -> rows[t][d] / Math.sqrt(floors[d])));
            Clusters.split(rows, Clusters.of(scaled, components, ROUNDS, random), components, random)
                    .forEach(part -> parts.add(Series.ofRows(part)));
        }
        double[][] weights = new double[groups.size()][components];
        Arrays.stream(weights).forEach(row -> Arrays.fill(row, 1.0 / components));
        return new Mixtures(
                this,
                weights,
                Normals.start(parts, Covariance.named(String.valueOf(settings.get(Covariance.KEY))), floors));
    }

    private record Mixtures(EmissionFamily family, double[][] shares, Normals normals) implements Emission {
        private int components() {
            return shares[0].length;
        }

        @Override
        public EmissionTables tables() {
            EmissionTables tables = EmissionTables.none()
                    .with(Covariance.KEY, normals.form.toString())
                    .with("weights", shares);
            return normals.addTo(tables, shares.length, components());
        }

        @Override
        public Map<String, String> settings() {
            return Map.of(Covariance.KEY, normals.form.toString(), COMPONENTS, String.valueOf(components()));
        }

        @Override
        public long freeParameters() {
            return normals.freeParameters() + (long) shares.length * (components() - 1);
        }

        @Override
        public double mean(int state, int column) {
            return expected(state, density -> normals.means[density][column]);
        }

        @Override
        public double variance(int state, int column) {
            double mean = mean(state, column);
            return expected(
                    state,
                    density -> normals.variance(density, column) + Math.pow(normals.means[density][column] - mean, 2));
        }

        private double expected(int state, IntToDoubleFunction ofDensity) {
            return IntStream.range(0, components())
                    .mapToDouble(k -> shares[state][k] * ofDensity.applyAsDouble(state * components() + k))
                    .sum();
        }

        @Override
        public void logDensities(double[][] columns, int count, double[][] logs) {
            Terms terms = new Terms(this, columns, count);
            for (int state = 0; state < shares.length; state++) {
                terms.fill(state);
                for (int t = 0; t < count; t++) {
                    logs[state][t] = terms.greatest[t] + Math.log(terms.total[t]);
                }
            }
        }

        @Override
        public void sample(int state, RandomGenerator random, double[] row) {
            normals.sample(state * components() + Clusters.draw(shares[state], random), random, row);
        }

        /** Those of the densities, then the weight of each. */
        @Override
        public int statistics() {
            return normals.statistics() + normals.means.length;
        }

        @Override
        public void addStatistics(double[][] columns, int count, double[][] weights, double[] sums) {
            Terms terms = new Terms(this, columns, count);
            for (int state = 0; state < shares.length; state++) {
                terms.fill(state);
                for (int k = 0; k < components(); k++) {
                    double[] own = terms.scaled[k];
                    double sum = 0;
                    for (int t = 0; t < count; t++) {
                        // The total is at least 1, unless all terms are 0.
                        own[t] *= weights[state][t] / (terms.total[t] + Double.MIN_NORMAL);
                        sum += own[t];
                    }
                    int density = state * components() + k;
                    sums[normals.statistics() + density] += sum;
                    normals.addStatistics(density, columns, count, terms.gaps, own, sums);
                }
            }
        }

        @Override
        public Emission maximise(double[] sums, double[] floors) {
            double[][] next = Normals.rows(Arrays.copyOfRange(sums, normals.statistics(), statistics()), components());
            for (int state = 0; state < next.length; state++) {
                double total = Arrays.stream(next[state]).sum();
                next[state] = total > Normals.NO_WEIGHT
                        ? Arrays.stream(next[state]).map(sum -> sum / total).toArray()
                        : shares[state];
            }
            return new Mixtures(family, next, normals.maximise(sums, floors));
        }

        @Override
        public boolean isCollapsed(int state, double[] floors) {
            return IntStream.range(0, components())
                    .anyMatch(k -> normals.isCollapsed(state * components() + k, floors));
        }
    }

    /** The terms of one state's sum at each row, over the greatest of them. */
    private static final class Terms {
        private final Mixtures mixtures;
        private final double[][] columns;
        private final int count;
        final Gaps gaps;
        final double[][] scaled;
        final double[] greatest;
        final double[] total;

        Terms(Mixtures mixtures, double[][] columns, int count) {
            this.mixtures = mixtures;
            this.columns = columns;
            this.count = count;
            gaps = Gaps.of(columns, count);
            scaled = new double[mixtures.components()][count];
            greatest = new double[count];
            total = new double[count];
        }

        void fill(int state) {
            for (int k = 0; k < scaled.length; k++) {
                double[] logs = scaled[k];
                double logShare = Math.log(mixtures.shares[state][k]);
                mixtures.normals.logDensities(state * scaled.length + k, columns, count, gaps, logs);
                for (int t = 0; t < count; t++) {
                    logs[t] += logShare;
                }
            }
            Exponentials.ofColumns(scaled, count, greatest, total);
            Arrays.fill(total, 0);
            for (double[] term : scaled) {
                for (int t = 0; t < count; t++) {
                    total[t] += term[t];
                }
            }
        }
    }
}
