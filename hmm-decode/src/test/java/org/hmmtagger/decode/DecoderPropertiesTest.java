package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.lattice.Transitions;

/** Both layouts against a list of all paths. One decoder serves every lattice, so stale scratch space would show. */
class DecoderPropertiesTest {
    private static final Decoder DECODER = new Decoder();

    @Property(seed = "1", tries = 400)
    void viterbiAndKBestEqualEnumeration(@ForAll long seed) {
        RandomLattice dense = RandomLattice.small(seed);
        List<ScoredPath> all = dense.paths();
        for (Lattice lattice : List.of(dense, dense.pruned())) {
            List<ScoredPath> best = DECODER.best(lattice, 12);
            assertThat(best).hasSize(Math.min(12, all.size())).doesNotHaveDuplicates();
            for (int rank = 0; rank < best.size(); rank++) {
                double expected = all.get(rank).logScore();
                assertThat(best.get(rank).logScore()).isCloseTo(expected, within(1e-9));
                assertThat(DECODER.logScore(lattice, best.get(rank).labels())).isCloseTo(expected, within(1e-9));
            }
            ScoredPath none = new ScoredPath(new int[dense.length()], RandomLattice.IMPOSSIBLE);
            assertThat(DECODER.viterbi(lattice)).isEqualTo(all.isEmpty() ? none : best.get(0));
        }
    }

    @Property(seed = "2", tries = 400)
    void sumsAndMarginalsEqualEnumeration(@ForAll long seed) {
        RandomLattice dense = RandomLattice.small(seed);
        List<ScoredPath> all = dense.paths();
        double logSum = RandomLattice.logSum(all);
        double[][] gamma = new double[dense.length()][dense.labels()];
        for (ScoredPath path : all) {
            for (int t = 0; t < dense.length(); t++) {
                gamma[t][path.labels()[t]] += Math.exp(path.logScore() - logSum);
            }
        }
        for (Lattice lattice : List.of(dense, dense.pruned())) {
            Marginals marginals = DECODER.marginals(lattice);
            assertThat(DECODER.logSum(lattice)).isCloseTo(logSum, within(1e-9)).isEqualTo(marginals.logSum());
            double[] row = new double[dense.labels()];
            for (int t = 0; t < dense.length(); t++) {
                marginals.row(t, row);
                assertThat(row).containsExactly(gamma[t], within(1e-9));
                for (int label = 0; label < row.length; label++) {
                    assertThat(marginals.probability(t, label)).isCloseTo(gamma[t][label], within(1e-9));
                    assertThat(row[label]).isLessThanOrEqualTo(row[marginals.best(t)]);
                }
            }
        }
    }

    @Property(seed = "3", tries = 400)
    void expectedTransitionsEqualEnumeration(@ForAll long seed) {
        RandomLattice lattice = RandomLattice.small(seed);
        int size = lattice.labels();
        double[] start = new double[size];
        double[][] between = new double[size][size];
        double[] end = new double[size];
        List<ScoredPath> all = lattice.paths();
        double logSum = RandomLattice.logSum(all);
        for (ScoredPath path : all) {
            double count = 2 * Math.exp(path.logScore() - logSum);
            int[] labels = path.labels();
            for (int t = 0; t < labels.length; t++) {
                (t == 0 ? start : between[labels[t - 1]])[labels[t]] += count;
            }
            end[labels[labels.length - 1]] += count;
        }
        Marginals marginals = DECODER.marginals(lattice);
        DECODER.logSum(RandomLattice.small(seed + 1));
        marginals.addExpectedTransitions(-2, start, between, end);
        assertThat(start).containsExactly(new double[size], within(1e-9));
        assertThat(end).containsExactly(new double[size], within(1e-9));
        for (double[] row : between) {
            assertThat(row).containsExactly(new double[size], within(1e-9));
        }
    }

    @Property(seed = "4", tries = 300)
    void theBestValidPosteriorPathEqualsEnumeration(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Vocabulary tags = Vocabulary.of((random.nextBoolean() ? "O B-X I-X B-Y I-Y" : "B M E S").split(" ", -1));
        SpanTags scheme = SpanTags.of(tags);
        int size = tags.size();
        RandomLattice dense = RandomLattice.of(random, size, random.nextInt(1, 6), 0.3 * random.nextInt(2), 2);
        Transitions free = Transitions.ofLogScores(new double[size], new double[size][size], new double[size]);
        List<ScoredPath> valid = new RandomLattice(scheme.restrict(free), new double[dense.length()][size]).paths();
        Marginals gamma = new Decoder().marginals(dense);
        double best =
                valid.stream().mapToDouble(path -> summed(gamma, path)).max().orElseThrow();
        for (Lattice lattice : List.of(dense, dense.pruned())) {
            ScoredPath path = DECODER.posterior(lattice, scheme);
            if (best == RandomLattice.IMPOSSIBLE) {
                assertThat(path).isEqualTo(DECODER.posterior(lattice));
            } else {
                assertThat(summed(gamma, path)).isCloseTo(best, within(1e-9));
                assertThat(valid).contains(new ScoredPath(path.labels(), 0));
                assertThat(path.logScore()).isEqualTo(DECODER.logScore(lattice, path.labels()));
            }
        }
    }

    private static double summed(Marginals gamma, ScoredPath path) {
        int[] labels = path.labels();
        return IntStream.range(0, labels.length)
                .mapToDouble(t -> gamma.probability(t, labels[t]))
                .map(p -> p == 0 ? RandomLattice.IMPOSSIBLE : p)
                .reduce(0, Double::sum);
    }

    @Property(seed = "5", tries = 300)
    void everyAlgorithmNamesAScoreThatIsNaNOrInfinite(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int labels = new int[] {1, 3, 4, 7, 20, 40}[random.nextInt(6)];
        RandomLattice lattice = RandomLattice.of(random, labels, random.nextInt(1, 9), 0.45 * random.nextInt(3), 5);
        int position = random.nextInt(lattice.length());
        int label = random.nextInt(labels);
        double fault = random.nextBoolean() ? Double.NaN : Double.POSITIVE_INFINITY;
        lattice.scores()[position][label] = fault;
        for (Consumer<RandomLattice> algorithm : List.<Consumer<RandomLattice>>of(
                DECODER::viterbi,
                DECODER::logSum,
                DECODER::marginals,
                DECODER::filter,
                Trellis::of,
                given -> DECODER.best(given, 2),
                given -> DECODER.logScore(given, new int[given.length()]))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> algorithm.accept(lattice))
                    .withMessageContaining("label " + label + " at position " + position);
        }
    }
}
