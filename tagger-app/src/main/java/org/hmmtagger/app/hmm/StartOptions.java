package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.train.StartingModels;
import org.hmmtagger.train.TrainingSet;
import org.hmmtagger.train.internal.sequences.SequenceData;
import org.hmmtagger.train.internal.sequences.Starts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model that Baum–Welch starts from. */
final class StartOptions {
    private static final int MOST_STATES = 5_000;

    @Option(names = "--init", paramLabel = "MODEL.json", description = "Starts from this model, whose zeros stay zero.")
    @Nullable
    String modelFile;

    @Option(names = "--states", paramLabel = "N", description = "Starts from N states, each leaning to like symbols.")
    @Nullable
    Integer stateCount;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Starts from lines of a symbol and the states that may emit it.")
    @Nullable
    String dictionaryFile;

    @Option(names = "--random", description = "With --states, starts from random tables.")
    boolean random;

    @Option(names = "--end", description = "Gives a new model an end state.")
    boolean end;

    /** Labelled data names the states itself, and so needs no other start. */
    void check(boolean labelled) {
        int given = (modelFile == null ? 0 : 1) + (stateCount == null ? 0 : 1) + (dictionaryFile == null ? 0 : 1);
        if (given > 1 || (given == 0 && !labelled)) {
            throw new UsageException("give one of --init, --states and --dictionary");
        }
        if (stateCount != null && (stateCount < 1 || stateCount > MOST_STATES)) {
            throw new UsageException("--states must be from 1 to " + MOST_STATES + ", not " + stateCount);
        }
        if ((random && stateCount == null && given > 0) || (end && modelFile != null)) {
            throw new UsageException("--random needs --states, and --end cannot go with --init");
        }
    }

    /** Returns a start over the symbols of the data, for when there is no {@code --init}. */
    Hmm create(List<SymbolSequence> data, long seed, Console console) throws IOException {
        Starts starts = new Starts(data, end);
        if (dictionaryFile != null) {
            return starts.fromDictionary(dictionaryFile, new SequenceOptions().readAll(dictionaryFile, false, console));
        }
        int count = stateCount == null ? starts.labels() : stateCount;
        if (count < 1 || count > MOST_STATES) {
            throw new BadInputException("the data has " + count + " labels, and a model has from 1 to " + MOST_STATES
                    + " states; " + (count < 1 ? "write symbol/STATE, or give --states" : "are they symbols?"));
        }
        if (starts.labels() > count) {
            throw new BadInputException("the data has " + starts.labels() + " labels, more than --states " + count);
        }
        Hmm drawn = starts.random(count, seed);
        return random
                ? drawn
                : StartingModels.fromData(drawn.states(), drawn.symbols(), end, trainingSet(drawn, data), seed);
    }

    static TrainingSet trainingSet(Hmm hmm, List<SymbolSequence> data) {
        return SequenceData.trainingSet(
                hmm,
                () -> data.stream()
                        .map(line -> SequenceOptions.readBy(hmm, line))
                        .iterator());
    }
}
