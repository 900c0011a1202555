package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.HmmSampler;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.BaumWelch.Table;
import org.junit.jupiter.api.Test;

class BaumWelchTest {
    private static final Vocabulary STATES = Vocabulary.of("A", "B");
    private static final Vocabulary SYMBOLS = Vocabulary.of("x", "y");
    private static final Hmm MODEL = builder().build();
    private static final BaumWelch ONCE = BaumWelch.defaults().withIterations(1);

    private static Hmm.Builder builder() {
        return Hmm.builder(STATES, SYMBOLS)
                .start(.6, .4)
                .transition(new double[][] {{.7, .3}, {.4, .6}})
                .emission(new double[][] {{.9, .1}, {.2, .8}});
    }

    /** Reads x and A as 0, y and B as 1, and ? as unlabelled. */
    private static List<int[]> ids(String... lines) {
        return Stream.of(lines)
                .map(line -> line.chars()
                        .map(c -> Math.max("xy".indexOf(c), "AB".indexOf(c)))
                        .toArray())
                .toList();
    }

    private static TrainingSet data(String... lines) {
        return TrainingSet.of(ids(lines));
    }

    private static List<int[]> samples(Hmm model, int count, int length) {
        HmmSampler sampler = new HmmSampler(model, 3);
        return Stream.generate(() -> model.encode(sampler.next(length).words()))
                .limit(count)
                .toList();
    }

    @Test
    void theDefaultStartIsNeverFlat() {
        for (TrainingSet data :
                List.of(data("xy".repeat(20)), data("xy ".repeat(20).split(" ")))) {
            for (int seed = 0; seed < 20; seed++) {
                Hmm start = StartingModels.fromData(STATES, SYMBOLS, seed % 2 == 0, data, seed);
                Hmm fitted = BaumWelch.defaults().fit(start, data).model();
                assertThat(new Decoder()
                                .viterbi(fitted.lattice(List.of("x", "y")))
                                .labels())
                        .containsOnly(0, 1);
            }
        }
    }

    @Test
    void moreStatesThanDataStillGiveDistributions() {
        Vocabulary five = Vocabulary.of("1", "2", "3", "4", "5");
        for (String line : List.of("xxxy", "x")) {
            for (boolean end : new boolean[] {false, true}) {
                Hmm start = StartingModels.fromData(five, SYMBOLS, end, data(line), 1);
                Fit fit = BaumWelch.defaults().withTolerance(0).withRestarts(2).fit(start, data(line));
                assertThat(fit.model().isNormalized()).isTrue();
                assertThat(fit.logLikelihood()).isCloseTo(0, within(1e-6));
                assertThat(new Decoder()
                                .viterbi(fit.model().lattice(ids(line).get(0)))
                                .isPossible())
                        .isTrue();
            }
        }
    }

    @Test
    void orderDoesNotMatterAndNoTransitionCrossesSequences() {
        assertThat(BaumWelch.defaults().fit(MODEL, data("xy", "yyx", "x")).model())
                .isEqualTo(BaumWelch.defaults()
                        .fit(MODEL, data("x", "", "yyx", "xy"))
                        .model());
        HmmCounts counts = data("xy", "yyx", "x").expect(MODEL, 1).counts();
        assertThat(counts.transition(0, 0)
                        + counts.transition(0, 1)
                        + counts.transition(1, 0)
                        + counts.transition(1, 1))
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void withEveryLabelGivenItEqualsCounting() {
        TrainingSet data = TrainingSet.of(ids("xyx", "yy", "x"), ids("ABB", "BA", "A"));
        Hmm fitted =
                ONCE.fit(StartingModels.random(STATES, SYMBOLS, true, 5), data).model();
        assertThat(new double[] {
                    fitted.start(0),
                    fitted.transition(0, 1),
                    fitted.end(0),
                    fitted.transition(1, 0),
                    fitted.emission(1, 1)
                })
                .containsExactly(new double[] {2 / 3.0, 1 / 3.0, 2 / 3.0, 1 / 3.0, 2 / 3.0}, within(1e-12));
        assertThat(fitted.transition(0, 0)).isZero();
    }

    @Test
    void aLabelHoldsItsPositionAlone() {
        Expectation expected = TrainingSet.of(ids("xy"), ids("B?")).expect(MODEL, 1);
        assertThat(Math.exp(expected.logLikelihood())).isCloseTo(.0384 + .0032, within(1e-15));
        assertThat(expected.counts().transition(1, 1)).isCloseTo(.0384 / .0416, within(1e-12));
    }

    @Test
    void aFewLabelsNameTheStates() {
        TrainingSet data = TrainingSet.of(ids("xyxyxy", "xyxy", "x"), ids("??????", "????", "B"));
        Hmm fitted = BaumWelch.defaults()
                .fit(StartingModels.fromData(STATES, SYMBOLS, false, data, 1), data)
                .model();
        assertThat(fitted.emission(1, 0)).isCloseTo(1, within(1e-3));
        assertThat(fitted.emission(0, 1)).isCloseTo(1, within(1e-3));
    }

    @Test
    void priorsAddToTheCounts() {
        TrainingSet data = TrainingSet.of(ids("xx"), ids("AA"));
        HmmCounts prior = new HmmCounts(STATES, SYMBOLS);
        prior.addEmission(0, 1, 4);
        prior.addStart(1, 3);
        Hmm fitted = ONCE.withPrior(Table.EMISSION, 1)
                .withPrior(prior)
                .fit(MODEL, data)
                .model();
        assertThat(new double[] {
                    fitted.emission(0, 0), fitted.start(0), fitted.transition(0, 0), fitted.transition(1, 0)
                })
                .containsExactly(new double[] {3 / 8.0, 1 / 4.0, 1, .4}, within(1e-12));
    }

    @Test
    void aDictionaryRulesOutEmissions() {
        Hmm start = StartingModels.fromDictionary(STATES, SYMBOLS, false, Map.of("x", List.of("B")));
        Hmm fitted = BaumWelch.defaults()
                .withRestarts(1)
                .fit(start, data("xyxyxyxy"))
                .model();
        assertThat(fitted.emission(0, 0)).isZero();
        assertThat(fitted.transition(1, 0)).isCloseTo(1, within(1e-3));
        assertThatThrownBy(() -> StartingModels.fromDictionary(STATES, SYMBOLS, false, Map.of("x", List.of("C"))))
                .hasMessageContaining("unknown state 'C'");
    }

    @Test
    void anImpossibleSequenceIsNamed() {
        Hmm noY = builder().emission(new double[][] {{1, 0}, {1, 0}}).build();
        TrainingSet data = data("x".repeat(5000), "xxy" + "x".repeat(5000), "xx");
        assertThatThrownBy(() -> ONCE.withThreads(2).fit(noY, data))
                .isInstanceOf(BadInputException.class)
                .hasMessage("sequence 2 is impossible under the model: no path gives 'y' at position 3 a state");
        assertThatThrownBy(() -> ONCE.fit(MODEL, data(""))).hasMessageContaining("no sequence");
        assertThatThrownBy(() -> ONCE.fit(MODEL, data("x", "x?"))).hasMessageContaining("sequence 2 has symbol id -1");
    }

    @Test
    void theReasonForStoppingIsTrue() {
        TrainingSet data = TrainingSet.of(samples(MODEL, 20, 10));
        assertThat(BaumWelch.defaults().withIterations(3).fit(MODEL, data))
                .hasToString("stopped at the limit of 3 iterations");
        Fit converged = BaumWelch.defaults().withIterations(5000).fit(MODEL, data);
        assertThat(converged.stop()).isEqualTo(Fit.Stop.CONVERGED);
        Fit exact = BaumWelch.defaults().withTolerance(0).fit(converged.model(), data);
        assertThat(exact.stop()).isEqualTo(Fit.Stop.ITERATION_LIMIT);
        assertThat(exact.logLikelihoods()).hasSize(101).startsWith(converged.logLikelihood());
        int[] calls = {0};
        Fit growingData = BaumWelch.defaults()
                .fit(MODEL, model -> data("xyy".repeat(++calls[0] * 9)).expect(model, 1));
        assertThat(growingData.stop()).isEqualTo(Fit.Stop.OBJECTIVE_FELL);
    }

    @Test
    void aStartOfWeightsBecomesProbabilities() {
        Hmm weights = builder().emission(new double[][] {{90, 10}, {20, 80}}).buildFromWeights();
        Fit fit = BaumWelch.defaults().fit(weights, data("xxyxyyyx"));
        assertThat(fit.model().isNormalized()).isTrue();
        assertThat(fit.logLikelihood())
                .isCloseTo(BaumWelch.defaults().fit(MODEL, data("xxyxyyyx")).logLikelihood(), within(1e-9));
    }

    @Test
    void restartsEscapeAFlatStartAndTheBestWins() {
        Hmm flat = StartingModels.fromDictionary(STATES, SYMBOLS, false, Map.of());
        List<BaumWelch.Iteration> heard = new ArrayList<>();
        BaumWelch restarting = BaumWelch.defaults().withRestarts(5).withSeed(2);
        Fit fit = restarting.withListener(heard::add).fit(flat, data("xy".repeat(20)));
        assertThat(fit.restart()).isPositive();
        assertThat(fit.logLikelihood())
                .isCloseTo(0, within(1e-3))
                .isEqualTo(heard.stream()
                        .map(BaumWelch.Iteration::logLikelihood)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
        assertThat(restarting.fit(flat, data("xy".repeat(20))).model()).isEqualTo(fit.model());
    }

    @Test
    void threadsAndPartitionsDoNotChangeTheFit() {
        List<int[]> sequences = samples(MODEL, 3000, 20);
        BaumWelch three = BaumWelch.defaults().withIterations(3).withTolerance(0);
        Fit alone = three.withThreads(1).fit(MODEL, TrainingSet.of(sequences));
        assertThat(three.withThreads(5).fit(MODEL, TrainingSet.of(sequences)).model())
                .isEqualTo(alone.model());
        TrainingSet left = TrainingSet.of(sequences.subList(0, 1000));
        TrainingSet right = TrainingSet.of(sequences.subList(1000, 3000));
        Fit merged = three.fit(MODEL, model -> left.expect(model, 1).merge(right.expect(model, 1)));
        assertThat(merged.logLikelihood()).isCloseTo(alone.logLikelihood(), within(1e-7));
        assertThat(merged.model().transition(0, 1)).isCloseTo(alone.model().transition(0, 1), within(1e-12));
    }

    @Test
    void theCriteriaCountFreeParametersAndPickTheTrueSize() {
        Hmm sticky = builder().transition(new double[][] {{.95, .05}, {.1, .9}}).build();
        TrainingSet data = TrainingSet.of(samples(sticky, 20, 100));
        Fit[] fits = new Fit[3];
        Arrays.setAll(fits, i -> {
            Vocabulary states = Vocabulary.of(List.of("1", "2", "3").subList(0, i + 1));
            return BaumWelch.defaults().fit(StartingModels.fromData(states, SYMBOLS, false, data, 1), data);
        });
        assertThat(fits).extracting(Fit::parameters).containsExactly(1L, 5L, 11L);
        assertThat(fits[1].aic()).isCloseTo(10 - 2 * fits[1].logLikelihood(), within(1e-9));
        assertThat(fits[1].bic())
                .isCloseTo(5 * Math.log(2000) - 2 * fits[1].logLikelihood(), within(1e-9))
                .isLessThan(Math.min(fits[0].bic(), fits[2].bic()));
        assertThat(ONCE.withFrozen(Table.EMISSION)
                        .fit(builder().start(1, 0).build(), data)
                        .parameters())
                .isEqualTo(2);
    }
}
