package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.internal.chain.WindowedSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The algorithms that save memory, against those that keep every cell. */
class LongLatticeTest {
    private final Decoder decoder = new Decoder();

    @Property(tries = 150, seed = "1")
    void windowsGiveTheMarginalsOfTheWhole(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 8);
        int length = new int[] {1, 256, 257, 512, 513, 900}[random.nextInt(6)];
        double zeros = new double[] {0, 0, .02, .3}[random.nextInt(4)];
        RandomLattice lattice =
                RandomLattice.of(random, size, length, zeros, new double[] {2, 50, 900}[random.nextInt(3)]);
        double[][] expected = new double[size + 2][size];
        double[][] actual = new double[size + 2][size];
        Marginals whole = decoder.marginals(lattice);
        whole.addExpectedTransitions(1, expected[size], expected, expected[size + 1]);
        double[] seen = {0, 0};
        double logSum = new WindowedSums()
                .run(lattice, actual[size], actual, actual[size + 1], (first, count, gamma) -> {
                    seen[0] += count;
                    for (int t = 0; t < count; t++) {
                        for (int label = 0; label < size; label++) {
                            seen[1] =
                                    Math.max(seen[1], Math.abs(gamma[label][t] - whole.probability(first + t, label)));
                        }
                    }
                });
        assertThat(logSum).isCloseTo(whole.logSum(), within(1e-6));
        assertThat(seen[0]).isEqualTo(logSum == Double.NEGATIVE_INFINITY ? 0 : length);
        assertThat(seen[1]).isLessThan(1e-8);
        for (int row = 0; row < expected.length; row++) {
            assertThat(actual[row]).containsExactly(expected[row], within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 14})
    void longPathsAreThoseOfTheFullTables(int size) {
        RandomLattice lattice = RandomLattice.of(new SplittableRandom(size), size, WindowedSums.LONG + 77, 0, 3);
        ScoredPath best = decoder.best(lattice, 1).get(0);
        assertThat(decoder.viterbi(lattice).labels()).isEqualTo(best.labels());
        assertThat(decoder.viterbi(lattice).logScore()).isCloseTo(best.logScore(), within(1e-6));
        int[] likeliest = IntStream.range(0, lattice.length())
                .map(decoder.marginals(lattice)::best)
                .toArray();
        assertThat(decoder.posterior(lattice).labels()).isEqualTo(likeliest);
    }

    @Test
    void aMissingSymbolIsSummedOutAndTheNextIsForecast() {
        Hmm model = Hmm.builder(Vocabulary.of("A", "B"), Vocabulary.of("x", "y"))
                .start(.6, .4)
                .transition(new double[][] {{.7, .3}, {.4, .6}})
                .emission(new double[][] {{.9, .1}, {.2, .8}})
                .build();
        DenseLattice gap = model.lattice(new int[] {0, Hmm.MISSING, 1});
        assertThat(decoder.viterbi(gap).labels()).containsExactly(0, 0, 1);
        assertThat(Math.exp(decoder.viterbi(gap).logScore())).isCloseTo(.09072, within(1e-12));
        assertThat(Math.exp(decoder.logSum(gap))).isCloseTo(.2363, within(1e-12));

        ForwardFilter filter = new ForwardFilter(model.transitions());
        assertThat(filter.forecast(1)[0]).containsExactly(new double[] {.6, .4}, within(1e-12));
        filter.advance(model.lattice(new int[] {0, 1}));
        double next = Math.exp(decoder.logSum(model.lattice(new int[] {0, 1, 0})) - filter.logSum());
        assertThat(model.symbolProbabilities(filter.forecast(1)[0]))
                .containsExactly(new double[] {next, 1 - next}, within(1e-12));
        assertThat(filter.forecast(60)[59][0]).isCloseTo(4.0 / 7, within(1e-12));
    }

    private static DenseLattice noise(int length, double leaving, double sharpness) {
        Hmm hmm = Hmm.builder(Vocabulary.of("A", "B"), Vocabulary.of("x", "y"))
                .start(.9, .1)
                .transition(new double[][] {{.99 - leaving, leaving}, {2 * leaving, .99 - 2 * leaving}})
                .end(.01, .01)
                .emission(new double[][] {{sharpness, 1 - sharpness}, {1 - sharpness, sharpness}})
                .build();
        return hmm.lattice(new SplittableRandom(length).ints(length, 0, 2).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {4097, 6144, 7000})
    void onePassEqualsTheWholeLattice(int length) {
        DenseLattice lattice = noise(length, .1, .8);
        Marginals whole = new Decoder().marginals(lattice);
        double[][] expected = new double[4][2];
        whole.addExpectedTransitions(1, expected[2], expected, expected[3]);
        double[][] sums = new double[4][2];
        double[] found = new double[length];
        double logSum = new WindowedSums()
                .runOnce(
                        lattice,
                        sums[2],
                        sums,
                        sums[3],
                        (first, count, gamma) -> System.arraycopy(gamma[1], 0, found, first, count));
        assertThat(logSum).isCloseTo(whole.logSum(), within(1e-9));
        assertThat(found)
                .containsExactly(
                        IntStream.range(0, length)
                                .mapToDouble(t -> whole.probability(t, 1))
                                .toArray(),
                        within(1e-11));
        for (int row = 0; row < sums.length; row++) {
            assertThat(sums[row]).containsExactly(expected[row], within(1e-9));
        }
    }

    /** Moves may be rare or periodic, and the evidence absent for long, overwhelming, or against all but one label. */
    private static DenseLattice awkward(SplittableRandom random) {
        int size = random.nextInt(2, 7);
        double rarest = new double[] {1, 8, 40, 199}[random.nextInt(4)];
        int shift = random.nextInt(2);
        double[][] moves = new double[size][size];
        for (int from = 0; from < size; from++) {
            moves[from] = random.doubles(size, -rarest, -rarest / 2).toArray();
            moves[from][(from + shift) % size] = 0;
        }
        Transitions transitions = Transitions.ofLogScores(
                random.doubles(size, -900, 0).toArray(),
                moves,
                random.doubles(size, -900, 0).toArray());
        double[][] scores = new double[random.nextInt(4097, 6200)][size];
        double sharpness = 1;
        for (double[] row : scores) {
            sharpness = random.nextInt(400) > 0 ? sharpness : new double[] {0, .01, 3, 60, 2000}[random.nextInt(5)];
            for (int label = 0; label < size; label++) {
                row[label] = label > 0 && sharpness > 1 && random.nextInt(20) == 0
                        ? Double.NEGATIVE_INFINITY
                        : -sharpness * random.nextDouble();
            }
        }
        return new DenseLattice() {
            @Override
            public int length() {
                return scores.length;
            }

            @Override
            public Transitions transitions() {
                return transitions;
            }

            @Override
            public void logScores(int position, double[] row) {
                System.arraycopy(scores[position], 0, row, 0, size);
            }
        };
    }

    @Test
    void onePassEqualsTwoOrGivesUp() {
        int tries = 60;
        int answered = 0;
        for (int seed = 0; seed < tries; seed++) {
            DenseLattice lattice = awkward(new SplittableRandom(seed));
            int size = lattice.labels();
            // The moves, the starts, the ends, and then each label's probabilities.
            double[][] once = new double[2 * size + 2][lattice.length()];
            double[][] twice = new double[2 * size + 2][lattice.length()];
            double logSum = new WindowedSums().runOnce(lattice, once[size], once, once[size + 1], into(once, size));
            if (Double.isNaN(logSum)) {
                continue;
            }
            answered++;
            double exact = new WindowedSums().run(lattice, twice[size], twice, twice[size + 1], into(twice, size));
            assertThat(logSum).as("seed %d", seed).isCloseTo(exact, within(1e-12 * Math.abs(exact)));
            for (int row = 0; row < once.length; row++) {
                assertThat(once[row]).as("seed %d", seed).containsExactly(twice[row], within(1e-8));
            }
        }
        assertThat(answered).isBetween(tries / 4, tries - 1);
    }

    private static WindowedSums.Visitor into(double[][] rows, int size) {
        return (first, count, gamma) -> IntStream.range(0, size)
                .forEach(label -> System.arraycopy(gamma[label], 0, rows[size + 2 + label], first, count));
    }

    @Test
    void onePassGivesUpOnAChainThatRemembers() {
        assertThat(new WindowedSums()
                        .runOnce(
                                noise(7000, 1e-5, .501),
                                new double[2],
                                new double[2][2],
                                new double[2],
                                (first, count, gamma) -> {}))
                .isNaN();
    }
}
