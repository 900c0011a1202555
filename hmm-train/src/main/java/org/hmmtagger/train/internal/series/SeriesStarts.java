package org.hmmtagger.train.internal.series;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.numeric.Clusters;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;

/**
 * Starts that differ in kind, since no one kind suits all data: states may differ in level or only in spread, and may
 * last or alternate.
 */
public final class SeriesStarts {
    private static final int ROUNDS = 20;

    /** No state starts narrower than this share of the data's variance. */
    private static final double LEAST_VARIANCE = 0.01;

    /** Rows on each side that tell how calm a row's surroundings are. */
    private static final int NEIGHBOURS = 5;

    /** Some starts see no row as further out than this many spreads, so that outliers get no state of their own. */
    private static final double NEAR = 4;

    private static final double FAR = 1e6;

    private SeriesStarts() {}

    /** Returns a chain in which states last, for an even run, and otherwise one in which all moves are alike. */
    public static Hmm chain(Vocabulary states, double ending, int run) {
        int size = states.size();
        double staying = run % 2 == 0 ? 0.8 : 0;
        double[] start = new double[size];
        double[] end = new double[size];
        double[][] moves = new double[size][size];
        Arrays.fill(start, 1.0 / size);
        Arrays.fill(end, ending);
        for (int from = 0; from < size; from++) {
            Arrays.fill(moves[from], (1 - ending) * (1 - staying) / size);
            moves[from][from] += (1 - ending) * staying;
        }
        Hmm.Builder chain = SeriesHmm.chain(states).start(start).transition(moves);
        return (ending > 0 ? chain.end(end) : chain).build();
    }

    /** Returns the emission's tables for a run. */
    public static EmissionTables emission(
            EmissionFamily family,
            Map<String, String> settings,
            Survey survey,
            int states,
            int run,
            RandomGenerator random) {
        double[][] points = standardised(survey, run % 3 == 0 ? FAR : NEAR);
        int[] group =
                switch (run) {
                    case 1 ->
                        quantiles(
                                Arrays.stream(points)
                                        .mapToDouble(point -> point[0])
                                        .toArray(),
                                states);
                    case 2 -> quantiles(unrest(points), states);
                    default -> Clusters.of(points, states, run < 6 ? ROUNDS : 0, random);
                };
        obeyLabels(group, survey.labels, states);
        List<Series> groups = Clusters.split(survey.rows, group, states, random).stream()
                .map(Series::ofRows)
                .toList();
        return family.start(groups, settings, survey.floors(LEAST_VARIANCE), random)
                .tables();
    }

    /** A state that labels some rows starts from just those. */
    private static void obeyLabels(int[] group, int[] labels, int states) {
        BitSet labelled = new BitSet(states);
        Arrays.stream(labels).filter(label -> label >= 0).forEach(labelled::set);
        Arrays.setAll(group, i -> labels[i] >= 0 || labelled.get(group[i]) ? labels[i] : group[i]);
    }

    private static double[][] standardised(Survey survey, double limit) {
        return Arrays.stream(survey.rows)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(d ->
                                Math.max(-limit, Math.min(limit, (row[d] - survey.medians[d]) / survey.spreads[d])))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] unrest(double[][] points) {
        return IntStream.range(0, points.length)
                .mapToDouble(t -> Arrays.stream(
                                points, Math.max(0, t - NEIGHBOURS), Math.min(points.length, t + NEIGHBOURS + 1))
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static int[] quantiles(double[] keys, int groups) {
        int[] order = IntStream.range(0, keys.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(keys[a], keys[b]));
        int[] group = new int[keys.length];
        for (int rank = 0; rank < order.length; rank++) {
            group[order[rank]] = (int) ((long) rank * groups / order.length);
        }
        return group;
    }
}
