package org.hmmtagger.train.internal.sequences;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.train.TrainingSet;

/** Collects sequences of ids for training. */
public final class SequenceData {
    private static final int[] EMPTY = {};

    private final List<int[]> symbols = new ArrayList<>();
    private final List<int[]> states = new ArrayList<>();

    /** Adds a sequence that messages call by a number, such as its line's. Empty sequences fill the numbers before it. */
    public void add(long number, int[] symbolIds, int[] stateIds) {
        while (symbols.size() + 1 < number) {
            symbols.add(EMPTY);
            states.add(EMPTY);
        }
        symbols.add(symbolIds);
        states.add(stateIds);
    }

    public TrainingSet trainingSet() {
        if (symbols.isEmpty()) {
            throw new BadInputException("there is no sequence to fit a model to");
        }
        return TrainingSet.of(symbols, states);
    }
}
