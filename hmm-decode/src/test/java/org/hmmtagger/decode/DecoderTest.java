package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.testing.Allocation;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private static final int A = 0;
    private static final int B = 1;
    /** No state emits z. */
    private static final Hmm MODEL = Hmm.builder(Vocabulary.of("A", "B"), Vocabulary.of("x", "y", "z"))
            .start(.6, .4)
            .transition(new double[][] {{.7, .3}, {.4, .6}})
            .emission(new double[][] {{.9, .1, 0}, {.2, .8, 0}})
            .build();
    /** One of two boxes is chosen for good, and chalk is drawn from it. */
    private static final Hmm BOXES = Hmm.builder(Vocabulary.of("box1", "box2"), Vocabulary.of("white", "red"))
            .start(.5, .5)
            .transition(new double[][] {{1, 0}, {0, 1}})
            .emission(new double[][] {{.3, .7}, {.7, .3}})
            .build();

    private final Decoder decoder = new Decoder();

    @Test
    void tenBestOfFourPathsAreFour() {
        List<ScoredPath> best = decoder.best(MODEL.lattice(List.of("x", "y")), 10);
        assertThat(best)
                .extracting(ScoredPath::labels)
                .containsExactly(new int[] {A, B}, new int[] {B, B}, new int[] {A, A}, new int[] {B, A});
        assertThat(best.stream().mapToDouble(path -> Math.exp(path.logScore())).toArray())
                .containsExactly(new double[] {.1296, .0384, .0378, .0032}, within(1e-15));
    }

    @Test
    void aHeldPositionSwaysTheOthers() {
        DenseLattice held = MODEL.lattice(List.of("x", "y"))
                .constrained(Constraints.builder().hold(0, B).build());
        assertThat(decoder.viterbi(held).labels()).containsExactly(B, B);
        assertThat(Math.exp(decoder.viterbi(held).logScore())).isCloseTo(.0384, within(1e-15));
        assertThat(decoder.marginals(held).probability(1, B)).isCloseTo(.9231, within(5e-5));
    }

    @Test
    void aMillionStepsAreScoredExactlyInConstantMemory() {
        int[] symbols = new int[1_000_000];
        Arrays.setAll(symbols, t -> t % 2);
        DenseLattice lattice = MODEL.lattice(symbols);
        // Each x y multiplies α by one matrix, whose greater eigenvalue sets the rate.
        double trace = (.63 * .07 + .06 * .04) + (.36 * .24 + .12 * .48);
        double determinant = .3 * .3 * (.9 * .2) * (.1 * .8);
        double rate = Math.log((trace + Math.sqrt(trace * trace - 4 * determinant)) / 2);
        double head = decoder.logSum(MODEL.lattice(Arrays.copyOf(symbols, 100)));
        double expected = head + (500_000 - 50) * rate;
        assertThat(decoder.logSum(lattice)).isCloseTo(expected, within(1e-5));
        assertThat(Allocation.warmBytes(() -> new Decoder().logSum(lattice))).isLessThan(10_000);
        assertThat(decoder.viterbi(lattice).logScore()).isFinite().isLessThan(expected);
        Marginals marginals = decoder.marginals(lattice);
        assertThat(marginals.probability(0, A) + marginals.probability(0, B)).isCloseTo(1, within(1e-9));

        ForwardFilter stream = new ForwardFilter(MODEL.transitions());
        DenseLattice piece = MODEL.lattice(Arrays.copyOf(symbols, 1000));
        for (int i = 0; i < 1000; i++) {
            stream.advance(piece);
        }
        assertThat(stream.logSumIfEnded()).isCloseTo(expected, within(1e-4));
    }

    @Test
    void aStateThatFallsFarBehindCanStillCatchUp() {
        int[] symbols = new int[4000];
        Arrays.fill(symbols, 2000, 4000, 1);
        assertThat(decoder.logSum(BOXES.lattice(symbols))).isCloseTo(2000 * Math.log(.21), within(1e-8));
        assertThat(decoder.marginals(BOXES.lattice(symbols)).probability(1999, 0))
                .isCloseTo(.5, within(1e-9));
    }

    @Test
    void aSymbolThatNoStateEmitsIsImpossibleAndNeverNaN() {
        DenseLattice lattice = MODEL.lattice(List.of("x", "z", "y"));
        assertThat(decoder.logSum(lattice)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(List.of(decoder.viterbi(lattice), decoder.posterior(lattice), decoder.filter(lattice)))
                .noneMatch(ScoredPath::isPossible);
        assertThat(decoder.best(lattice, 3)).isEmpty();
        assertThat(decoder.marginals(lattice).probability(0, A)).isZero();
        assertThat(Trellis.of(lattice).xi(0, A, B)).isZero();
    }

    @Test
    void aSymbolOutsideTheAlphabetIsNamed() {
        assertThatThrownBy(() -> MODEL.lattice(List.of("x", "w")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'w' at position 2");
    }

    @Test
    void filteringCanGiveAnImpossiblePath() {
        DenseLattice lattice = BOXES.lattice(List.of("red", "white", "white"));
        assertThat(decoder.filter(lattice).labels()).startsWith(0).endsWith(1);
        assertThat(decoder.filter(lattice).isPossible()).isFalse();
        assertThat(decoder.posterior(lattice)).isEqualTo(decoder.viterbi(lattice));
    }

    @Test
    void posteriorDecodingCanGiveAnImpossiblePath() {
        Hmm model = Hmm.builder(Vocabulary.of("a", "b", "c"), Vocabulary.of("x"))
                .start(.4, .3, .3)
                .transition(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 1, 0}})
                .emission(new double[][] {{1}, {1}, {1}})
                .build();
        ScoredPath path = decoder.posterior(model.lattice(new int[2]));
        assertThat(path.labels()).containsExactly(0, 1);
        assertThat(path.isPossible()).isFalse();
    }

    @Test
    void tiesGoToTheLowestLabels() {
        for (int size : new int[] {2, 17, 49}) {
            Transitions flat = Transitions.ofLogScores(new double[size], new double[size][size], new double[size]);
            RandomLattice dense = new RandomLattice(flat, new double[3][size]);
            for (Lattice lattice : List.of(dense, dense.pruned())) {
                assertThat(decoder.viterbi(lattice).labels()).containsOnly(0);
                assertThat(decoder.posterior(lattice).labels()).containsOnly(0);
                assertThat(decoder.best(lattice, 5))
                        .startsWith(decoder.viterbi(lattice))
                        .isEqualTo(new Decoder().best(lattice, 8).subList(0, 5));
            }
        }
    }

    @Test
    void noPositionsAreOneEmptyPath() {
        for (Lattice lattice : List.of(MODEL.lattice(new int[0]), new PrunedLattice(2))) {
            assertThat(decoder.best(lattice, 2)).containsExactly(new ScoredPath(new int[0], 0));
            assertThat(decoder.logSum(lattice)).isZero();
            assertThat(decoder.posterior(lattice).logScore()).isZero();
        }
    }

    @Test
    void aCallerSuppliesGaussianEmissions() {
        // The last reading is so far from both means that its density is below the least double.
        double[] readings = {0.1, -0.3, 4.8, 5.4, 2.6, 60};
        double[] means = {0, 5};
        DenseLattice lattice = new DenseLattice() {
            @Override
            public int length() {
                return readings.length;
            }

            @Override
            public Transitions transitions() {
                return MODEL.transitions();
            }

            @Override
            public void logScores(int position, double[] row) {
                for (int state = 0; state < means.length; state++) {
                    double distance = readings[position] - means[state];
                    row[state] = -(distance * distance + Math.log(2 * Math.PI)) / 2;
                }
            }
        };
        double[][] scores = new double[readings.length][2];
        for (int t = 0; t < readings.length; t++) {
            lattice.logScores(t, scores[t]);
        }
        assertThat(decoder.viterbi(lattice).labels()).containsExactly(A, A, B, B, B, B);
        assertThat(decoder.logSum(lattice))
                .isCloseTo(RandomLattice.logSum(new RandomLattice(MODEL.transitions(), scores).paths()), within(1e-9));
    }

    @Test
    void warmDecodingAllocatesNothing() {
        RandomLattice dense = RandomLattice.of(new SplittableRandom(1), 12, 300, 0, 3);
        int[] labels = new int[300];
        for (Lattice lattice : List.of(dense, dense.pruned(), MODEL.lattice(new int[300]))) {
            assertThat(Allocation.warmBytes(() -> {
                        decoder.viterbi(lattice, labels);
                        decoder.logSum(lattice);
                        decoder.logScore(lattice, labels);
                        decoder.marginals(lattice).best(7);
                    }))
                    .isZero();
        }
    }
}
