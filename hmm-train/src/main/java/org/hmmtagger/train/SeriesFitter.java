package org.hmmtagger.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.train.internal.em.Tables;
import org.hmmtagger.train.internal.series.SeriesStarts;
import org.hmmtagger.train.internal.series.Survey;

/**
 * Fits HMMs to series of numbers by Baum–Welch, with starts, restarts and a variance floor that need no attention.
 * Immutable: each {@code with} method returns a copy. Of several runs, that with the fewest {@link SeriesFit#spikes} wins,
 * and then the likeliest.
 */
public final class SeriesFitter {
    /** In data of more than twice so many rows, the starts compete on an excerpt of this size. */
    private static final int EXCERPT_ROWS = 50_000;

    /** The share of an excerpt's chain that is spread evenly, since a move that it lacks may occur elsewhere. */
    private static final double BLUR = 0.01;

    private final BaumWelch options;
    private final double varianceFloor;
    private final boolean end;

    private SeriesFitter(BaumWelch options, double varianceFloor, boolean end) {
        this.options = options;
        this.varianceFloor = varianceFloor;
        this.end = end;
    }

    /** Returns at most 500 iterations, tolerance 1e-8, nine restarts of a new model, and the variance floor 1e-6. */
    public static SeriesFitter defaults() {
        return new SeriesFitter(BaumWelch.defaults().withIterations(500).withTolerance(1e-8), 1e-6, false);
    }

    /**
     * Changes the options of the runs, as in {@code withOptions(run -> run.withSeed(2))}. A prior on the emissions gives
     * each state that many more rows, spread like the whole data. A listener sees the chain as its model.
     */
    public SeriesFitter withOptions(UnaryOperator<BaumWelch> change) {
        return new SeriesFitter(change.apply(options), varianceFloor, end);
    }

    /**
     * Sets the least variance, as a share of the column's own. That is taken from the median absolute deviation, so
     * outliers do not raise it. With 0, only the limits of arithmetic hold a variance up.
     */
    public SeriesFitter withVarianceFloor(double share) {
        if (!(share >= 0 && share <= 1e6)) {
            throw new IllegalArgumentException("the variance floor must be from 0 to 1e6, not " + share);
        }
        return new SeriesFitter(options, share, end);
    }

    /** Gives new models an end state. */
    public SeriesFitter withEnd() {
        return new SeriesFitter(options, varianceFloor, true);
    }

    /** Fits a new model of a family in its default form, with states named S1, S2 and so on in the order of their means. */
    public SeriesFit fit(SeriesSet data, int states, String family) {
        return fit(data, Symbols.numberedStates(states), EmissionFamily.named(family), Map.of());
    }

    /**
     * Fits a new model. Unless rows are labelled, the states take their names in the order of their means.
     *
     * @param settings any of the family's, such as {@code covariance} and {@code components}
     * @throws IllegalArgumentException if the family has no such setting or value
     * @throws BadInputException if there is no data, or a number that the family cannot emit
     */
    public SeriesFit fit(SeriesSet data, Vocabulary states, EmissionFamily family, Map<String, String> settings) {
        Map<String, String> all = new TreeMap<>(family.settings());
        settings.forEach((name, value) -> {
            if (all.put(name, value) == null) {
                throw new IllegalArgumentException("the family " + family.name() + " has no setting '" + name + "'");
            }
        });
        if (states.size() == 0) {
            throw new IllegalArgumentException("a model needs at least one state");
        }
        Survey survey = data.survey();
        data.requireEmitted(family);
        SplittableRandom random = new SplittableRandom(options.seed());
        double ending = end ? Math.min(0.5, data.ending()) : 0;
        IntFunction<SeriesHmm> starts = run -> SeriesHmm.of(
                SeriesStarts.chain(states, ending, run),
                data.columns(),
                family,
                SeriesStarts.emission(family, all, survey, states.size(), run, random));
        int restarts = options.restarts(9);
        boolean labelled = data.isLabelled();
        if (restarts == 0 || labelled || data.rows() <= 2 * EXCERPT_ROWS) {
            return best(restarts, starts, eStep(data), survey, !labelled);
        }
        SeriesFit trial = best(restarts, starts, eStep(data.excerpt(EXCERPT_ROWS)), survey, false);
        int run = trial.run().restart();
        Hmm chain = blurred(trial.model().chain(), SeriesStarts.chain(states, ending, run));
        return run(
                run,
                SeriesHmm.of(
                        chain, data.columns(), family, trial.model().emission().tables()),
                eStep(data),
                survey,
                true);
    }

    /**
     * Fits from a model, whose states keep their order and whose zeros stay zero. There is no restart unless the options
     * ask for some.
     */
    public SeriesFit fit(SeriesSet data, SeriesHmm start) {
        return fit(data, start, eStep(data));
    }

    /**
     * Fits from a model with an E-step of your own, such as one that adds up {@link SeriesSet#expect} over a cluster.
     *
     * @param sample rows from all over the data, which give its scale, the prior and the restarts
     */
    public SeriesFit fit(SeriesSet sample, SeriesHmm start, Function<SeriesHmm, double[]> eStep) {
        if (sample.columns().size() != start.columns().size()) {
            throw new BadInputException("the data has " + sample.columns().size() + " columns, and the model "
                    + start.columns().size());
        }
        Survey survey = sample.survey();
        SplittableRandom random = new SplittableRandom(options.seed());
        Emission given = start.emission();
        IntFunction<SeriesHmm> starts = run -> run == 0
                ? start
                : SeriesHmm.of(
                        options.mStep(start.chain()).randomised(start.chain(), random),
                        start.columns(),
                        given.family(),
                        options.isFrozen(BaumWelch.Table.EMISSION)
                                ? given.tables()
                                : SeriesStarts.emission(
                                        given.family(),
                                        given.settings(),
                                        survey,
                                        start.states().size(),
                                        run - 1,
                                        random));
        return best(options.restarts(0), starts, eStep, survey, false);
    }

    private Function<SeriesHmm, double[]> eStep(SeriesSet data) {
        return model -> data.expect(model, options.threads());
    }

    private SeriesFit best(
            int restarts,
            IntFunction<SeriesHmm> starts,
            Function<SeriesHmm, double[]> eStep,
            Survey survey,
            boolean sorted) {
        SeriesFit best = run(0, starts.apply(0), eStep, survey, sorted);
        for (int run = 1; run <= restarts; run++) {
            SeriesFit fit = run(run, starts.apply(run), eStep, survey, sorted);
            if (fit.spikes() == best.spikes() ? BaumWelch.beats(fit.run(), best.run()) : fit.spikes() < best.spikes()) {
                best = fit;
            }
        }
        return best;
    }

    private SeriesFit run(
            int number, SeriesHmm start, Function<SeriesHmm, double[]> eStep, Survey survey, boolean sorted) {
        SeriesRun run = new SeriesRun(start, eStep, options, survey, varianceFloor);
        return run.result(options.run(number, run), sorted);
    }

    private static Hmm blurred(Hmm chain, Hmm even) {
        Tables tables = Tables.of(chain);
        for (BaumWelch.Table table : List.of(BaumWelch.Table.START, BaumWelch.Table.TRANSITION)) {
            double[][] rows = table.rowsOf(tables);
            double[][] others = table.rowsOf(Tables.of(even));
            IntStream.range(0, rows.length)
                    .forEach(r -> Arrays.setAll(rows[r], i -> rows[r][i] + BLUR * (others[r][i] - rows[r][i])));
        }
        return tables.toModel();
    }
}
