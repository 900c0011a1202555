package org.hmmtagger.train.internal.sequences;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.train.TrainingSet;

/** Turns sequences into what training takes. Their symbols and labels must be the model's own. */
public final class SequenceData {
    private SequenceData() {}

    /** Blank lines stand as empty sequences, so that a message's sequence number is the line number. */
    public static TrainingSet trainingSet(Hmm hmm, Iterable<SymbolSequence> data) {
        List<int[]> symbols = new ArrayList<>();
        List<int[]> states = new ArrayList<>();
        int[] empty = {};
        for (SymbolSequence sequence : data) {
            while (symbols.size() + 1 < sequence.line()) {
                symbols.add(empty);
                states.add(empty);
            }
            symbols.add(hmm.encode(sequence.symbols()));
            states.add(stateIds(hmm, sequence));
        }
        return TrainingSet.of(symbols, states);
    }

    /** Returns the ids of the labels, with {@link TrainingSet#UNLABELLED} for the rest. */
    public static int[] stateIds(Hmm hmm, SymbolSequence sequence) {
        return sequence.labels().stream()
                .mapToInt(label ->
                        label.isEmpty() ? TrainingSet.UNLABELLED : hmm.states().id(label))
                .toArray();
    }
}
