package org.hmmtagger.train.internal.em;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.Hmm;

/** Counts the data as if each symbol's class were its state, and blurs the result so that EM is free to move. */
public final class ClusteredStart {
    /** The share of each row that is spread over all its cells at random. */
    private static final double BLUR = 0.1;

    private ClusteredStart() {}

    public static Hmm of(Tables tables, List<Sequence> data, SplittableRandom random) {
        List<Sequence> sequences = data.stream()
                .map(Sequence::observed)
                .filter(sequence -> sequence.symbols().length > 0)
                .toList();
        int states = tables.start.length;
        int symbols = tables.emission[0].length;
        double[] frequency = new double[symbols];
        Arrays.fill(frequency, 0.5);
        for (Sequence sequence : sequences) {
            sequence.requireIdsBelow(states, symbols);
            for (int symbol : sequence.symbols()) {
                frequency[symbol]++;
            }
        }
        int[] classOf = new SymbolClasses(sequences, symbols, states).cluster(labelled(sequences, tables), random);
        for (Sequence sequence : sequences) {
            double[] next = tables.start;
            for (int t = 0; t < sequence.symbols().length; t++) {
                int symbol = sequence.symbols()[t];
                boolean known = t < sequence.states().length && sequence.states()[t] >= 0;
                int state = known ? sequence.states()[t] : classOf[symbol];
                next[state]++;
                tables.emission[state][symbol]++;
                next = tables.transition[state];
            }
            if (next.length > states) {
                next[states]++;
            }
        }
        double[] even = new double[states + 1];
        Arrays.fill(even, 1);
        blur(tables.start, even, random);
        for (int state = 0; state < states; state++) {
            blur(tables.transition[state], even, random);
            blur(tables.emission[state], frequency, random);
        }
        return tables.toModel();
    }

    /** Returns each symbol's commonest label, or -1. */
    private static int[] labelled(List<Sequence> sequences, Tables shape) {
        int[] best = new int[shape.emission[0].length];
        Arrays.fill(best, -1);
        int[][] counts = new int[best.length][0];
        for (Sequence sequence : sequences) {
            for (int t = 0; t < sequence.states().length; t++) {
                int state = sequence.states()[t];
                int symbol = sequence.symbols()[t];
                if (state >= 0 && best[symbol] < 0) {
                    counts[symbol] = new int[shape.start.length];
                    best[symbol] = state;
                }
                if (state >= 0 && ++counts[symbol][state] > counts[symbol][best[symbol]]) {
                    best[symbol] = state;
                }
            }
        }
        return best;
    }

    private static void blur(double[] row, double[] background, SplittableRandom random) {
        double[] noise = new double[row.length];
        Arrays.setAll(noise, cell -> background[cell] * random.nextDouble(0.5, 1.5));
        Tables.normalise(noise);
        Tables.normalise(row);
        Arrays.setAll(row, cell -> (1 - BLUR) * row[cell] + BLUR * noise[cell]);
        Tables.normalise(row);
    }
}
