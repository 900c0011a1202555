package org.hmmtagger.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.train.BaumWelch.Table;
import org.hmmtagger.train.internal.em.Tables;
import org.jspecify.annotations.Nullable;

/** Everything that depends on which cells are free, that is, neither zero nor frozen, and on their priors. */
final class MStep {
    private final List<Table> free;
    private final Map<Table, Double> pseudoCounts;
    private final @Nullable Tables prior;

    MStep(Hmm shape, Set<Table> frozen, Map<Table, Double> pseudoCounts, @Nullable HmmCounts prior) {
        this.free = Arrays.stream(Table.values())
                .filter(table -> !frozen.contains(table))
                .toList();
        this.pseudoCounts = pseudoCounts;
        this.prior = prior == null ? null : Tables.of(prior, shape);
    }

    // θ(cell) ∝ expected(cell) + pseudo-count(cell)
    Hmm maximise(Hmm model, HmmCounts expected) {
        Tables tables = Tables.of(model);
        Tables counts = Tables.of(expected, model);
        for (Table table : free) {
            double[][] rows = table.rowsOf(tables);
            for (int r = 0; r < rows.length; r++) {
                double[] row = table.rowsOf(counts)[r];
                addPseudoCounts(table, r, rows[r], row);
                if (Tables.normalise(row)) {
                    System.arraycopy(row, 0, rows[r], 0, row.length);
                } else if (!model.isNormalized()) {
                    Tables.normalise(rows[r]);
                }
            }
        }
        return tables.toModel();
    }

    /** Returns Σ pseudo-count · log θ over the free cells. */
    double logPrior(Hmm model) {
        Tables tables = null;
        double sum = 0;
        for (Table table : free) {
            if (prior == null && pseudoCounts.getOrDefault(table, 0.0) == 0) {
                continue;
            }
            tables = tables == null ? Tables.of(model) : tables;
            double[][] rows = table.rowsOf(tables);
            for (int r = 0; r < rows.length; r++) {
                double[] pseudo = new double[rows[r].length];
                addPseudoCounts(table, r, rows[r], pseudo);
                for (int cell = 0; cell < pseudo.length; cell++) {
                    sum += pseudo[cell] == 0 ? 0 : pseudo[cell] * Math.log(rows[r][cell]);
                }
            }
        }
        return sum;
    }

    Hmm randomised(Hmm model, SplittableRandom random) {
        Tables tables = Tables.of(model);
        for (Table table : free) {
            for (double[] row : table.rowsOf(tables)) {
                Arrays.setAll(row, cell -> row[cell] == 0 ? 0 : Tables.exponential(random));
                Tables.normalise(row);
            }
        }
        return tables.toModel();
    }

    long parameters(Hmm model) {
        Tables tables = Tables.of(model);
        long parameters = 0;
        for (Table table : free) {
            for (double[] row : table.rowsOf(tables)) {
                parameters += Math.max(
                        0, Arrays.stream(row).filter(value -> value != 0).count() - 1);
            }
        }
        return parameters;
    }

    private void addPseudoCounts(Table table, int row, double[] probabilities, double[] counts) {
        double everywhere = pseudoCounts.getOrDefault(table, 0.0);
        double[] own = prior == null ? null : table.rowsOf(prior)[row];
        for (int cell = 0; cell < counts.length; cell++) {
            counts[cell] = probabilities[cell] == 0 ? 0 : counts[cell] + everywhere + (own == null ? 0 : own[cell]);
        }
    }
}
