package org.hmmtagger.train.internal.em;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.decode.Marginals;

/** The expected counts of blocks of sequences under one model. */
public final class EStep {
    private static final int BLOCKS_AHEAD_PER_THREAD = 3;

    private final Hmm model;
    private final int states;
    private final Queue<Decoder> idleDecoders = new ConcurrentLinkedQueue<>();
    private final Queue<Tally> idleTallies = new ConcurrentLinkedQueue<>();

    public EStep(Hmm model) {
        this.model = model;
        this.states = model.states().size();
    }

    /** Adds the blocks' counts in order, and returns their log likelihood. */
    public double addTo(HmmCounts counts, List<Block> blocks, int threads) {
        double logLikelihood = 0;
        try (Workers workers = new Workers(Math.max(1, Math.min(threads, blocks.size())))) {
            int ahead = workers.count() == 1 ? 1 : BLOCKS_AHEAD_PER_THREAD * workers.count();
            Queue<Workers.Pending<Tally>> pending = new ArrayDeque<>();
            int started = 0;
            for (Block block : blocks) {
                while (started < blocks.size() && pending.size() < ahead) {
                    Block next = blocks.get(started++);
                    pending.add(workers.start(() -> count(next)));
                }
                logLikelihood += pending.remove().await().moveTo(counts, block);
            }
        }
        return logLikelihood;
    }

    private Tally count(Block block) {
        Decoder decoder = idleDecoders.poll();
        Tally idle = idleTallies.poll();
        Tally tally = idle == null ? new Tally() : idle;
        decoder = decoder == null ? new Decoder() : decoder;
        tally.count(block, decoder);
        idleDecoders.add(decoder);
        return tally;
    }

    private BadInputException impossible(Sequence sequence, DenseLattice lattice) {
        ForwardFilter filter = new ForwardFilter(model.transitions());
        double[] scores = new double[states];
        String why = "no path can end after its last symbol";
        for (int t = 0; t < lattice.length(); t++) {
            lattice.logScores(t, scores);
            filter.advance(scores);
            if (filter.logSum() == Double.NEGATIVE_INFINITY) {
                boolean held = t < sequence.states().length && sequence.states()[t] >= 0;
                int symbol = sequence.symbols()[t];
                why = "no path gives "
                        + (symbol == Hmm.MISSING
                                ? "the gap"
                                : "'" + model.symbols().name(symbol) + "'") + " at position " + (t + 1)
                        + (held ? " the state '" + model.states().name(sequence.states()[t]) + "'" : " a state");
                break;
            }
        }
        return new BadInputException("sequence " + sequence.number() + " is impossible under the model: " + why);
    }

    /** The counts of one block. */
    private final class Tally {
        private final double[] start = new double[states];
        private final double[][] between = new double[states][states];
        private final double[] end = new double[states];
        private double[][] emitted = new double[0][];
        private double logLikelihood;

        void count(Block block, Decoder decoder) {
            int had = emitted.length;
            if (had < block.symbols().length) {
                emitted = Arrays.copyOf(emitted, block.symbols().length);
                for (int slot = had; slot < emitted.length; slot++) {
                    emitted[slot] = new double[states];
                }
            }
            logLikelihood = 0;
            int position = 0;
            for (Sequence sequence : block.sequences()) {
                sequence.requireIdsBelow(states, model.symbols().size());
                DenseLattice lattice = model.lattice(sequence.symbols()).constrained(sequence.constraints());
                Marginals marginals = decoder.marginals(lattice);
                if (marginals.logSum() == Double.NEGATIVE_INFINITY) {
                    throw impossible(sequence, lattice);
                }
                logLikelihood += marginals.logSum();
                marginals.addExpectedTransitions(1, start, between, end);
                for (int t = 0; t < sequence.symbols().length; t++) {
                    marginals.addRow(t, emitted[block.slots()[position++]]);
                }
            }
        }

        /** Adds the counts to a total, clears them for the next block, and returns the log likelihood. */
        double moveTo(HmmCounts counts, Block block) {
            for (int from = 0; from < states; from++) {
                counts.addStart(from, start[from]);
                counts.addEnd(from, end[from]);
                for (int to = 0; to < states; to++) {
                    counts.addTransition(from, to, between[from][to]);
                }
                Arrays.fill(between[from], 0);
            }
            Arrays.fill(start, 0);
            Arrays.fill(end, 0);
            for (int slot = 0; slot < block.symbols().length; slot++) {
                double[] row = emitted[slot];
                int symbol = block.symbols()[slot];
                for (int state = 0; state < states && symbol != Hmm.MISSING; state++) {
                    counts.addEmission(state, symbol, row[state]);
                }
                Arrays.fill(row, 0);
            }
            double result = logLikelihood;
            idleTallies.add(this);
            return result;
        }
    }
}
