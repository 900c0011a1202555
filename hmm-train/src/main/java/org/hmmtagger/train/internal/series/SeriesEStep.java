package org.hmmtagger.train.internal.series;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.HeldStates;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.decode.internal.chain.WindowedSums;

/** The expected statistics of some series under one model, as one array. Such arrays add up. */
public final class SeriesEStep {
    /** Series are summed in blocks of about so many rows, which depend on the data alone. */
    private static final int BLOCK_ROWS = 4096;

    private final SeriesHmm model;
    private final List<Series> series;
    private final List<int[]> labels;
    private final int states;

    /** {@code labels} has for each series its known states, or an empty array. */
    public SeriesEStep(SeriesHmm model, List<Series> series, List<int[]> labels) {
        this.model = model;
        this.series = series;
        this.labels = labels;
        states = model.states().size();
    }

    /** The emission's statistics come first; then the log likelihood; then each state's start, end and moves. */
    private static int size(SeriesHmm model) {
        int states = model.states().size();
        return model.emission().statistics() + 1 + states * (2 + states);
    }

    public static double logLikelihood(SeriesHmm model, double[] sums) {
        if (sums.length != size(model)) {
            throw new IllegalArgumentException(sums.length + " statistics for a model that has " + size(model));
        }
        return sums[model.emission().statistics()];
    }

    public static HmmCounts chainCounts(SeriesHmm model, double[] sums) {
        HmmCounts counts = new HmmCounts(model.states(), model.chain().symbols());
        int at = model.emission().statistics() + 1;
        for (int from = 0; from < model.states().size(); from++) {
            counts.addStart(from, sums[at]);
            counts.addEmission(from, 0, sums[at++]);
            counts.addEnd(from, sums[at++]);
            for (int to = 0; to < model.states().size(); to++) {
                counts.addTransition(from, to, sums[at]);
                counts.addEmission(to, 0, sums[at++]);
            }
        }
        return counts;
    }

    public double[] run(int threads) {
        IntArrayList firsts = new IntArrayList();
        long rows = BLOCK_ROWS;
        for (int i = 0; i < series.size(); rows += series.get(i++).length()) {
            if (rows >= BLOCK_ROWS) {
                firsts.add(i);
                rows = 0;
            }
        }
        int blocks = firsts.size();
        firsts.add(series.size());
        double[] total = new double[size(model)];
        try (Workers workers = new Workers(Math.max(1, Math.min(threads, blocks)))) {
            WindowedSums[] workspaces =
                    Stream.generate(WindowedSums::new).limit(workers.count()).toArray(WindowedSums[]::new);
            double[][] parts = new double[8 * workers.count()][];
            for (int done = 0; done < blocks; done += parts.length) {
                int first = done;
                int count = Math.min(parts.length, blocks - done);
                workers.forEach(
                        count,
                        (worker, i) -> parts[i] =
                                block(firsts.getInt(first + i), firsts.getInt(first + i + 1), workspaces[worker]));
                for (double[] part : Arrays.copyOf(parts, count)) {
                    Arrays.setAll(total, i -> total[i] + part[i]);
                }
            }
        }
        return total;
    }

    private double[] block(int from, int to, WindowedSums workspace) {
        double[] sums = block(from, to, workspace, true);
        return Double.isNaN(logLikelihood(model, sums)) ? block(from, to, workspace, false) : sums;
    }

    /** If it is to pass over the rows just {@code once} and that fails, the log likelihood is NaN. */
    private double[] block(int from, int to, WindowedSums workspace, boolean once) {
        Emission emission = model.emission();
        double[] sums = new double[size(model)];
        double[] start = new double[states];
        double[] end = new double[states];
        double[][] between = new double[states][states];
        double[][] columns = new double[model.columns().size()][WindowedSums.WINDOW];
        int at = emission.statistics();
        for (int i = from; i < to; i++) {
            Series rows = series.get(i);
            DenseLattice lattice = HeldStates.over(model.lattice(rows), labels.get(i));
            WindowedSums.Visitor visitor = (first, count, gamma) -> {
                rows.copyColumns(first, count, columns);
                emission.addStatistics(columns, count, gamma, sums);
            };
            double logSum = once
                    ? workspace.runOnce(lattice, start, between, end, visitor)
                    : workspace.run(lattice, start, between, end, visitor);
            if (logSum == Double.NEGATIVE_INFINITY) {
                throw impossible(i, lattice);
            }
            sums[at] += logSum;
        }
        at++;
        for (int state = 0; state < states; state++, at += 2 + states) {
            sums[at] = start[state];
            sums[at + 1] = end[state];
            System.arraycopy(between[state], 0, sums, at + 2, states);
        }
        return sums;
    }

    private BadInputException impossible(int index, DenseLattice lattice) {
        ForwardFilter filter = new ForwardFilter(lattice.transitions());
        double[] scores = new double[states];
        for (int t = 0; t < lattice.length() && filter.logSum() != Double.NEGATIVE_INFINITY; t++) {
            lattice.logScores(t, scores);
            filter.advance(scores);
        }
        return new BadInputException("sequence " + (index + 1) + " is impossible under the model: no path "
                + (filter.logSum() == Double.NEGATIVE_INFINITY
                        ? "reaches row " + filter.length()
                        : "can end after its last row"));
    }
}
