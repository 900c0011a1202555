package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.train.StartingModels;
import org.hmmtagger.train.TrainingSet;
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

    @Option(names = "--end", description = "With --states or --dictionary, gives the model an end state.")
    boolean end;

    void check() {
        if ((modelFile == null ? 0 : 1) + (stateCount == null ? 0 : 1) + (dictionaryFile == null ? 0 : 1) != 1) {
            throw new UsageException("give one of --init, --states and --dictionary");
        }
        if (stateCount != null && (stateCount < 1 || stateCount > MOST_STATES)) {
            throw new UsageException("--states must be from 1 to " + MOST_STATES + ", not " + stateCount);
        }
        if ((random && stateCount == null) || (end && modelFile != null)) {
            throw new UsageException("--random needs --states, and --end cannot go with --init");
        }
    }

    /** Returns a start over the symbols of the data, for when there is no {@code --init}. */
    Hmm create(List<Sequence> data, long seed, Console console) throws IOException {
        Set<String> alphabet = new LinkedHashSet<>();
        Set<String> states = new LinkedHashSet<>();
        for (Sequence sequence : data) {
            alphabet.addAll(sequence.symbols());
            states.addAll(sequence.labels());
        }
        states.remove("");
        // Sorted, so that the order of the sequences does not matter.
        Vocabulary symbols = Vocabulary.of(alphabet.stream().sorted().toList());
        if (dictionaryFile != null) {
            Map<String, List<String>> dictionary = readDictionary(dictionaryFile, console);
            symbols.names().forEach(symbol -> states.addAll(dictionary.getOrDefault(symbol, List.of())));
            if (states.isEmpty()) {
                throw new BadInputException(dictionaryFile + ": it lists none of the symbols of the data");
            }
            return StartingModels.fromDictionary(
                    Vocabulary.of(states.stream().sorted().toList()), symbols, end, dictionary);
        }
        Hmm drawn = StartingModels.random(named(states), symbols, end, seed);
        return random ? drawn : StartingModels.fromData(drawn.states(), symbols, end, trainingSet(drawn, data), seed);
    }

    /** Blank lines stand as empty sequences, so that a message's sequence number is the line number. */
    static TrainingSet trainingSet(Hmm hmm, List<Sequence> data) {
        List<int[]> symbols = new ArrayList<>();
        List<int[]> states = new ArrayList<>();
        int[] empty = {};
        for (Sequence line : data) {
            Sequence sequence = line.readBy(hmm);
            while (symbols.size() + 1 < sequence.line()) {
                symbols.add(empty);
                states.add(empty);
            }
            symbols.add(hmm.encode(sequence.symbols()));
            states.add(sequence.stateIds(hmm));
        }
        return TrainingSet.of(symbols, states);
    }

    /** The labels of the data come first, and numbered states fill up. */
    private Vocabulary named(Set<String> labels) {
        int count = stateCount == null ? 0 : stateCount;
        if (labels.size() > count) {
            throw new BadInputException("the data has " + labels.size() + " labels, more than --states " + count);
        }
        Set<String> names = new LinkedHashSet<>(labels.stream().sorted().toList());
        names.addAll(Symbols.numberedStates(count).names());
        return Vocabulary.of(names.stream().limit(count).toList());
    }

    private static Map<String, List<String>> readDictionary(String file, Console console) throws IOException {
        Map<String, List<String>> dictionary = new LinkedHashMap<>();
        new SequenceOptions().read(file, false, console, line -> {
            List<String> words = line.symbols();
            if (words.size() < 2) {
                throw line.fault("'" + words.get(0) + "' needs at least one state after it");
            }
            List<String> states = dictionary.computeIfAbsent(words.get(0), symbol -> new ArrayList<>());
            words.stream().skip(1).filter(state -> !states.contains(state)).forEachOrdered(states::add);
        });
        return dictionary;
    }
}
