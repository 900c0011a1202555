package org.hmmtagger.train;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.threads.ThreadCount;
import org.hmmtagger.train.internal.em.Block;
import org.hmmtagger.train.internal.em.EStep;
import org.hmmtagger.train.internal.em.Sequence;

/**
 * Sequences of symbol ids for {@link BaumWelch}, with any states that are known. Immutable. Results are the same to the
 * bit whatever the order of the sequences and the number of threads. Empty sequences are left out.
 */
public final class TrainingSet {
    /** Stands for a state that is not known. */
    public static final int UNLABELLED = -1;

    private final List<Sequence> sequences;
    private final List<Block> blocks;

    private TrainingSet(List<Sequence> sequences) {
        sequences.removeIf(sequence -> sequence.symbols().length == 0);
        sequences.sort(Sequence.BY_CONTENT);
        this.sequences = sequences;
        this.blocks = Block.cut(sequences);
    }

    /** Copies sequences whose states are all unknown. */
    public static TrainingSet of(List<int[]> symbols) {
        List<Sequence> sequences = new ArrayList<>();
        for (int[] ids : symbols) {
            sequences.add(new Sequence(sequences.size() + 1, ids.clone(), new int[0]));
        }
        return new TrainingSet(sequences);
    }

    /** Copies partly labelled sequences: {@code states} has a state id or {@link #UNLABELLED} for every symbol. */
    public static TrainingSet of(List<int[]> symbols, List<int[]> states) {
        if (symbols.size() != states.size()) {
            throw new IllegalArgumentException("labels for " + states.size() + " of " + symbols.size() + " sequences");
        }
        List<int[]> labels = List.copyOf(states);
        List<Sequence> sequences = new ArrayList<>();
        for (int[] ids : symbols) {
            int[] known = labels.get(sequences.size());
            if (known.length != ids.length) {
                throw new IllegalArgumentException("sequence " + (sequences.size() + 1) + " has " + ids.length
                        + " symbols and " + known.length + " labels");
            }
            sequences.add(new Sequence(sequences.size() + 1, ids.clone(), known.clone()));
        }
        return new TrainingSet(sequences);
    }

    /**
     * Runs the E-step. The expectations of several sets, such as the partitions of a cluster job, can be merged.
     *
     * @throws BadInputException if the model makes a sequence impossible, naming it by its number from 1
     */
    public Expectation expect(Hmm model, int threads) {
        ThreadCount.check(threads);
        HmmCounts counts = new HmmCounts(model.states(), model.symbols());
        return new Expectation(counts, new EStep(model).addTo(counts, blocks, threads));
    }

    List<Sequence> sequences() {
        return sequences;
    }
}
