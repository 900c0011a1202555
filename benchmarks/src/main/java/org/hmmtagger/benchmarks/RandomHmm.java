package org.hmmtagger.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;

/**
 * A random model and random sequences of 20 symbols. Cells are uniform before rows are normalised, so no state stands
 * out and nothing is zero: the hardest case for kernels that skip what cannot matter.
 */
record RandomHmm(double[] start, double[][] transition, double[][] emission, int[][] sequences) {
    static final int SYMBOLS = 1000;
    static final int LENGTH = 20;

    static RandomHmm of(int states, int steps) {
        return of(states, states, steps);
    }

    /** Each state moves only to the {@code successors} states from itself on. */
    static RandomHmm of(int states, int successors, int steps) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] transition = new double[states][states];
        double[][] emission = new double[states][];
        for (int from = 0; from < states; from++) {
            double[] row = distribution(successors, random);
            for (int k = 0; k < successors; k++) {
                transition[from][(from + k) % states] = row[k];
            }
            emission[from] = distribution(SYMBOLS, random);
        }
        int[][] sequences = new int[steps / LENGTH][];
        Arrays.setAll(sequences, i -> random.ints(LENGTH, 0, SYMBOLS).toArray());
        return new RandomHmm(distribution(states, random), transition, emission, sequences);
    }

    Hmm model() {
        return Hmm.builder(names(start.length), names(SYMBOLS))
                .start(start)
                .transition(transition)
                .emission(emission)
                .build();
    }

    private static Vocabulary names(int count) {
        return Vocabulary.of(
                IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }

    private static double[] distribution(int size, SplittableRandom random) {
        double[] row = random.doubles(size).toArray();
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(cell -> cell / sum).toArray();
    }
}
