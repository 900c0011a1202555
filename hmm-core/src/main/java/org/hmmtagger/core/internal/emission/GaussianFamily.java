package org.hmmtagger.core.internal.emission;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;

/** Each state emits from one normal density. */
public final class GaussianFamily implements EmissionFamily {
    @Override
    public String name() {
        return "gaussian";
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(Covariance.KEY, Covariance.DIAGONAL.toString());
    }

    @Override
    public Emission read(EmissionTables tables, Vocabulary states, Vocabulary columns) {
        return new Gaussians(this, Normals.read(tables, states, columns.size(), states.size()));
    }

    @Override
    public Emission start(List<Series> groups, Map<String, String> settings, double[] floors, RandomGenerator random) {
        return new Gaussians(
                this, Normals.start(groups, Covariance.named(String.valueOf(settings.get(Covariance.KEY))), floors));
    }

    private record Gaussians(EmissionFamily family, Normals normals) implements Emission {
        @Override
        public EmissionTables tables() {
            return normals.addTo(
                    EmissionTables.none().with(Covariance.KEY, normals.form.toString()), normals.means.length);
        }

        @Override
        public Map<String, String> settings() {
            return Map.of(Covariance.KEY, normals.form.toString());
        }

        @Override
        public long freeParameters() {
            return normals.freeParameters();
        }

        @Override
        public double mean(int state, int column) {
            return normals.means[state][column];
        }

        @Override
        public double variance(int state, int column) {
            return normals.variance(state, column);
        }

        @Override
        public void logDensities(double[][] columns, int count, double[][] logs) {
            Gaps gaps = Gaps.of(columns, count);
            for (int state = 0; state < normals.means.length; state++) {
                normals.logDensities(state, columns, count, gaps, logs[state]);
            }
        }

        @Override
        public void sample(int state, RandomGenerator random, double[] row) {
            normals.sample(state, random, row);
        }

        @Override
        public int statistics() {
            return normals.statistics();
        }

        @Override
        public void addStatistics(double[][] columns, int count, double[][] weights, double[] sums) {
            Gaps gaps = Gaps.of(columns, count);
            for (int state = 0; state < normals.means.length; state++) {
                normals.addStatistics(state, columns, count, gaps, weights[state], sums);
            }
        }

        @Override
        public Emission maximise(double[] sums, double[] floors) {
            return new Gaussians(family, normals.maximise(sums, floors));
        }

        @Override
        public boolean isCollapsed(int state, double[] floors) {
            return normals.isCollapsed(state, floors);
        }
    }
}
