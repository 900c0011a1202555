package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesFitterTest {
    private static final Vocabulary STATES = Vocabulary.of("low", "high");
    private static final Vocabulary COLUMNS = Vocabulary.of("a", "b");
    private static final SeriesFitter QUICK =
            SeriesFitter.defaults().withOptions(run -> run.withRestarts(2).withIterations(40));
    private static final SeriesHmm MIXTURE = model(
            "gaussian-mixture",
            EmissionTables.none()
                    .with("covariance", "full")
                    .with("weights", new double[][] {{.3, .7}, {.6, .4}})
                    .with("means", new double[] {0, 0, 4, 1, 6, 8, 10, 6}, 2, 2, 2)
                    .with(
                            "covariances",
                            new double[] {1, .5, .5, 1, .5, 0, 0, 2, 1, -.4, -.4, 1, 1, 0, 0, 1},
                            2,
                            2,
                            2,
                            2));
    private static final SeriesHmm COUNTS =
            model("poisson", EmissionTables.none().with("rates", new double[][] {{2, 9}, {7, 4}}));

    private static SeriesHmm model(String family, EmissionTables tables) {
        Hmm chain = SeriesHmm.chain(STATES)
                .start(.5, .5)
                .transition(new double[][] {{.9, .1}, {.2, .8}})
                .build();
        return SeriesHmm.of(chain, COLUMNS, EmissionFamily.named(family), tables);
    }

    /** Returns the start, the transitions and the emission's tables. */
    static double[] numbers(SeriesHmm model) {
        int size = model.states().size();
        EmissionTables tables = model.emission().tables();
        return Stream.of(
                        IntStream.range(0, size).mapToDouble(model.chain()::start),
                        IntStream.range(0, size * size)
                                .mapToDouble(i -> model.chain().transition(i / size, i % size)),
                        tables.keys().stream()
                                .filter(key -> !tables.isWord(key))
                                .flatMapToDouble(key -> Arrays.stream(tables.cells(key, tables.shape(key)))))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    static Stream<String> forms() {
        return Stream.concat(
                Stream.of("poisson"),
                Stream.of("diagonal", "full", "tied", "spherical")
                        .flatMap(form -> Stream.of("gaussian " + form, "gaussian-mixture " + form)));
    }

    private static SeriesFit fit(SeriesFitter fitter, String form, SeriesSet data, Vocabulary states) {
        String[] words = form.split(" ", -1);
        return fitter.fit(
                data,
                states,
                EmissionFamily.named(words[0]),
                words.length == 1 ? Map.of() : Map.of("covariance", words[1]));
    }

    private static SeriesSet set(Series... series) {
        return SeriesSet.of(COLUMNS, List.of(series));
    }

    private static Series rows(int length, IntFunction<double[]> row) {
        return Series.ofRows(IntStream.range(0, length).mapToObj(row).toArray(double[][]::new));
    }

    private static Series withGaps(SeriesHmm model, int length, long seed) {
        Series whole = model.sample(length, seed, state -> {});
        SplittableRandom random = new SplittableRandom(seed);
        return rows(
                length,
                t -> Arrays.stream(whole.row(t))
                        .map(x -> random.nextDouble() < .2 ? Double.NaN : x)
                        .toArray());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void withGapsAndPriorsTheObjectiveNeverFalls(String form) {
        SeriesSet data = set(withGaps(COUNTS, 300, 1), withGaps(COUNTS, 40, 2));
        for (double prior : new double[] {0, 3}) {
            List<Double> objectives = new ArrayList<>();
            fit(
                    QUICK.withOptions(run -> run.withRestarts(0)
                            .withTolerance(0)
                            .withPrior(BaumWelch.Table.EMISSION, prior)
                            .withListener(step -> objectives.add(step.objective()))),
                    form,
                    data,
                    STATES);
            assertThat(objectives).hasSize(41);
            for (int i = 1; i < objectives.size(); i++) {
                assertThat(objectives.get(i)).isGreaterThan(objectives.get(i - 1) - 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "gaussian diagonal", "gaussian full", "gaussian tied", "gaussian spherical"})
    void withGapsNoNudgeOfAFittedNumberGains(String form) {
        Series series = withGaps(form.equals("poisson") ? COUNTS : MIXTURE, 300, 3);
        SeriesHmm fitted = fit(
                        QUICK.withOptions(
                                run -> run.withRestarts(0).withTolerance(0).withIterations(200)),
                        form,
                        set(series),
                        STATES)
                .model();
        Decoder decoder = new Decoder();
        EmissionTables tables = fitted.emission().tables();
        for (String key :
                tables.keys().stream().filter(key -> !tables.isWord(key)).toList()) {
            int[] shape = tables.shape(key);
            boolean matrix = key.equals("covariances") && form.matches(".*(full|tied)");
            for (int i = 0; i < tables.cells(key, shape).length; i++) {
                for (double nudge : new double[] {-1e-3, 1e-3}) {
                    double[] cells = tables.cells(key, shape);
                    cells[i] += nudge;
                    if (matrix && i % 4 % 3 != 0) {
                        cells[i ^ 3] += nudge;
                    }
                    SeriesHmm nudged = SeriesHmm.of(
                            fitted.chain(), COLUMNS, fitted.emission().family(), tables.with(key, cells, shape));
                    assertThat(decoder.logSum(nudged.lattice(series)))
                            .isLessThan(decoder.logSum(fitted.lattice(series)));
                }
            }
        }
    }

    @Test
    void aSampledMixtureIsRecovered() {
        Series series = MIXTURE.sample(6_000, 4, state -> {});
        SeriesFit fit = fit(QUICK, "gaussian-mixture full", set(series), STATES);
        assertThat(fit.run().logLikelihood()).isGreaterThan(new Decoder().logSum(MIXTURE.lattice(series)));
        assertThat(fit.model().chain().transition(0, 0)).isCloseTo(.9, within(.02));
        assertThat(fit.model().chain().transition(1, 1)).isCloseTo(.8, within(.02));
        for (String key : List.of("weights", "means", "covariances")) {
            int[] shape = MIXTURE.emission().tables().shape(key);
            // The components of a state come in any order.
            assertThat(Arrays.stream(fit.model().emission().tables().cells(key, shape))
                            .sorted()
                            .toArray())
                    .containsExactly(
                            Arrays.stream(MIXTURE.emission().tables().cells(key, shape))
                                    .sorted()
                                    .toArray(),
                            within(key.equals("weights") ? .03 : .15));
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void degenerateDataGivesFiniteNumbersAndAWarning(String form) {
        Series plain = COUNTS.sample(120, 5, state -> {});
        for (Series series : List.of(
                rows(120, t -> new double[] {5, plain.value(t, 1)}),
                rows(120, t -> t == 60 ? new double[] {1e9, 3} : plain.row(t)),
                rows(120, t -> new double[] {t % 2, 2 * (t % 2)}),
                rows(1, t -> new double[] {1e6, 0}))) {
            SeriesFit fit = fit(QUICK, form, set(series), Vocabulary.of("A", "B", "C"));
            assertThat(Arrays.stream(numbers(fit.model()))).allMatch(Double::isFinite);
            assertThat(fit.run().logLikelihood()).isFinite();
            assertThat(fit.run().stop()).isNotEqualTo(Fit.Stop.OBJECTIVE_FELL);
            assertThat(fit.warnings()).isNotEmpty();
        }
    }

    @Test
    void unitsAndOriginDoNotMatter() {
        Series series = MIXTURE.sample(400, 6, state -> {});
        SeriesFitter fitter = QUICK.withOptions(run -> run.withTolerance(0));
        Emission plain = fitter.fit(set(series), 2, "gaussian").model().emission();
        Series moved = rows(400, t -> new double[] {1e-9 * series.value(t, 0), 1e9 + series.value(t, 1)});
        Emission other = fitter.fit(set(moved), 2, "gaussian").model().emission();
        assertThat(other.variance(0, 0) * 1e18).isCloseTo(plain.variance(0, 0), within(1e-5));
        assertThat(other.variance(1, 1)).isCloseTo(plain.variance(1, 1), within(1e-5));
        assertThat(plain.mean(0, 0)).isLessThan(plain.mean(1, 0));
    }

    @Test
    void threadsDoNotChangeABitAndLargeDataStartsFromAnExcerpt() {
        SeriesSet data = set(IntStream.range(0, 35)
                .mapToObj(i -> COUNTS.sample(3_000, i, state -> {}))
                .toArray(Series[]::new));
        SeriesHmm fitted = QUICK.withOptions(run -> run.withThreads(1))
                .fit(data, 2, "poisson")
                .model();
        assertThat(numbers(QUICK.withOptions(run -> run.withThreads(3))
                        .fit(data, 2, "poisson")
                        .model()))
                .isEqualTo(numbers(fitted));
        assertThat(fitted.emission().tables().cells("rates", 2, 2))
                .containsExactly(new double[] {2, 9, 7, 4}, within(.05));
    }

    @Test
    void labelsFrozenTablesPriorsAndEndsCount() {
        Series series = rows(4, t -> new double[] {t, 10});
        SeriesSet data = SeriesSet.of(COLUMNS, List.of(series), List.of(new int[] {1, 1, 0, 0}));
        SeriesHmm counted = fit(QUICK.withEnd(), "poisson", data, STATES).model();
        assertThat(counted.emission().mean(0, 0)).isCloseTo(2.5, within(1e-12));
        assertThat(counted.chain().end(0)).isCloseTo(.5, within(1e-12));
        SeriesHmm shrunk = QUICK.withOptions(run -> run.withPrior(BaumWelch.Table.EMISSION, 2))
                .fit(data, COUNTS)
                .model();
        assertThat(shrunk.emission().mean(0, 0)).isCloseTo((2 + 3 + 2 * 1.5) / 4, within(1e-12));
        SeriesFit frozen = QUICK.withOptions(run -> run.withFrozen(BaumWelch.Table.EMISSION))
                .fit(data, COUNTS);
        assertThat(frozen.model().emission().mean(1, 0)).isEqualTo(7);
        assertThat(frozen.run().parameters()).isEqualTo(3);
    }

    @Test
    void bicFindsTheSizeThatWasSampled() {
        SeriesSet data = set(COUNTS.sample(600, 7, state -> {}));
        List<SeriesFit> fits = IntStream.rangeClosed(1, 4)
                .mapToObj(size -> QUICK.fit(data, size, "poisson"))
                .toList();
        assertThat(SeriesFit.best(fits).model().states().size()).isEqualTo(2);
    }

    @Test
    void aChainThatRemembersItsPastIsSummedInTwoPasses() {
        SeriesHmm model = SeriesHmm.of(
                SeriesHmm.chain(Vocabulary.of("a", "b"))
                        .start(.9, .1)
                        .transition(new double[][] {{.9999, .0001}, {.0001, .9999}})
                        .build(),
                Vocabulary.of("n"),
                EmissionFamily.named("poisson"),
                EmissionTables.none().with("rates", new double[][] {{5}, {5.05}}));
        Series series = model.sample(7_000, 1, state -> {});
        SeriesFit fit = SeriesFitter.defaults()
                .withOptions(run -> run.withIterations(0))
                .fit(SeriesSet.of(model.columns(), List.of(series)), model);
        Marginals whole = new Decoder().marginals(model.lattice(series));
        assertThat(fit.run().logLikelihood()).isCloseTo(whole.logSum(), within(1e-8));
        assertThat(fit.rows(1))
                .isCloseTo(
                        IntStream.range(0, series.length())
                                .mapToDouble(t -> whole.probability(t, 1))
                                .sum(),
                        within(1e-7));
    }
}
