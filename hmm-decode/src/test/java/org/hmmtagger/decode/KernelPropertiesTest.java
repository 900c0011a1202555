package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.lattice.Transitions;

/** The written-out, short, vectorised, sparse and pruning kernels against plain loops, on lattices too big to list. */
class KernelPropertiesTest {
    private static final Decoder DECODER = new Decoder();

    private static RandomLattice lattice(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int labels = random.nextInt(40) == 0 ? 256 : random.nextInt(1, random.nextBoolean() ? 13 : 66);
        int length = random.nextInt(1, labels > 20 ? 12 : 150);
        double zeros = new double[] {0, 0, 0.3, 0.9}[random.nextInt(4)];
        return RandomLattice.of(random, labels, length, zeros, new double[] {1, 10, 60}[random.nextInt(3)]);
    }

    @Property(seed = "7", tries = 400)
    void viterbiIsThePlainLoopToTheBit(@ForAll long seed, @ForAll boolean ties) {
        RandomLattice lattice = ties ? rounded(lattice(seed)) : lattice(seed);
        Trellis plain = Trellis.of(lattice);
        int last = lattice.length() - 1;
        int[] labels = new int[lattice.length()];
        double best = RandomLattice.IMPOSSIBLE;
        for (int label = 0; label < lattice.labels(); label++) {
            double score = plain.logViterbi(last, label) + lattice.transitions().logEnd(label);
            if (score > best) {
                best = score;
                labels[last] = label;
            }
        }
        for (int t = last; t > 0 && best != RandomLattice.IMPOSSIBLE; t--) {
            labels[t - 1] = plain.predecessor(t, labels[t]);
        }
        assertThat(DECODER.viterbi(lattice)).isEqualTo(new ScoredPath(labels, best));
    }

    @Property(seed = "8", tries = 300)
    void forwardBackwardIsThePlainLoop(@ForAll long seed) {
        requirePlainSums(lattice(seed));
    }

    /** Few transitions and sharp scores, so that labels underflow and come back. */
    @Property(seed = "9", tries = 1000)
    void underflowIsNeverMissed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(2, 7);
        double leak = new double[] {RandomLattice.IMPOSSIBLE, -800, -500, -300}[random.nextInt(4)];
        double[][] between = new double[size][size];
        for (int from = 0; from < size; from++) {
            Arrays.setAll(between[from], to -> random.nextInt(8) == 0 ? -random.nextDouble(5) : leak);
            between[from][from] = 0;
        }
        double[][] scores = new double[random.nextInt(2, 40)][size];
        int leader = 0;
        for (double[] row : scores) {
            Arrays.setAll(row, label -> -random.nextDouble(random.nextInt(100) == 0 ? 900 : 200));
            leader = random.nextInt(10) == 0 ? random.nextInt(size) : leader;
            row[leader] = 0;
        }
        requirePlainSums(
                new RandomLattice(Transitions.ofLogScores(new double[size], between, new double[size]), scores));
    }

    private static void requirePlainSums(RandomLattice lattice) {
        int size = lattice.labels();
        int length = lattice.length();
        double[][] alpha = new double[length][size];
        double[][] beta = new double[length][size];
        Arrays.setAll(alpha[0], to -> lattice.edge(0, 0, to));
        for (int step = 1; step < length; step++) {
            int t = step;
            int back = length - step;
            Arrays.setAll(alpha[t], to -> logSum(size, from -> alpha[t - 1][from] + lattice.edge(t, from, to)));
            Arrays.setAll(beta[back - 1], from -> logSum(size, to -> lattice.edge(back, from, to) + beta[back][to]));
        }
        double total = logSum(size, label -> alpha[length - 1][label]);
        assertThat(DECODER.logSum(lattice)).isCloseTo(total, within(1e-9));
        if (total == RandomLattice.IMPOSSIBLE) {
            return;
        }
        Marginals marginals = DECODER.marginals(lattice);
        double[][] between = new double[size][size];
        marginals.addExpectedTransitions(1, new double[size], between, new double[size]);
        for (int t = 0; t < length; t++) {
            double[] gamma = new double[size];
            for (int to = 0; to < size; to++) {
                gamma[to] = -Math.exp(alpha[t][to] + beta[t][to] - total);
                for (int from = 0; t > 0 && from < size; from++) {
                    between[from][to] -= Math.exp(alpha[t - 1][from] + lattice.edge(t, from, to) + beta[t][to] - total);
                }
            }
            marginals.addRow(t, gamma);
            assertThat(largest(gamma)).isLessThan(1e-9);
        }
        assertThat(largest(between)).isLessThan(1e-8);
    }

    private static double largest(double[]... rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double logSum(int size, IntToDoubleFunction log) {
        double max = RandomLattice.IMPOSSIBLE;
        for (int i = 0; i < size; i++) {
            max = Math.max(max, log.applyAsDouble(i));
        }
        double sum = 0;
        for (int i = 0; i < size && max != RandomLattice.IMPOSSIBLE; i++) {
            sum += Math.exp(log.applyAsDouble(i) - max);
        }
        return max + Math.log(sum);
    }

    /** Whole numbers make many paths tie exactly. */
    private static RandomLattice rounded(RandomLattice lattice) {
        int size = lattice.labels();
        double[][] between = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                between[from][to] = Math.floor(lattice.transitions().logTransition(from, to));
            }
        }
        for (double[] row : lattice.scores()) {
            Arrays.setAll(row, label -> Math.floor(row[label]));
        }
        return new RandomLattice(
                Transitions.ofLogScores(new double[size], between, new double[size]), lattice.scores());
    }
}
