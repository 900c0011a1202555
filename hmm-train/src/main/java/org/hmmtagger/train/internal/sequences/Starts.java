package org.hmmtagger.train.internal.sequences;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.train.StartingModels;

/** The models that Baum–Welch can start from, over the symbols and labels of some sequences. */
public final class Starts {
    private final Vocabulary symbols;
    private final SortedSet<String> labels = new TreeSet<>();
    private final boolean end;

    /** With {@code end}, the models have an end state. */
    public Starts(List<SymbolSequence> data, boolean end) {
        this.end = end;
        Set<String> alphabet = new HashSet<>();
        for (SymbolSequence sequence : data) {
            alphabet.addAll(sequence.symbols());
            labels.addAll(sequence.labels());
        }
        // The empty string is a missing symbol, or an unknown state.
        labels.remove("");
        alphabet.remove("");
        if (alphabet.isEmpty()) {
            throw new BadInputException("there is no sequence to fit a model to"
                    + (data.isEmpty() ? "" : ": every observation is missing"));
        }
        // Sorted, so that the order of the sequences does not matter.
        symbols = Vocabulary.of(alphabet.stream().sorted().toList());
    }

    /** Returns the number of different labels. */
    public int labels() {
        return labels.size();
    }

    /** Returns random tables for at least as many states as labels. */
    public Hmm random(int states, long seed) {
        return StartingModels.random(stateNames(labels, states), symbols, end, seed);
    }

    /** Names at least as many states as there are labels: those in their sorted order, and then S1, S2 and so on. */
    public static Vocabulary stateNames(Set<String> labels, int states) {
        Set<String> names = new LinkedHashSet<>(new TreeSet<>(labels));
        names.addAll(Symbols.numberedStates(states).names());
        return Vocabulary.of(names.stream().limit(states).toList());
    }

    /**
     * Returns a model in which a symbol that the dictionary lists is emitted only by the states after it on its lines.
     *
     * @throws BadInputException if a line has no state, or the dictionary gives the model none
     */
    public Hmm fromDictionary(String source, List<SymbolSequence> lines) {
        Map<String, List<String>> dictionary = new LinkedHashMap<>();
        for (SymbolSequence line : lines) {
            List<String> words = line.symbols();
            if (words.size() < 2) {
                throw line.fault("'" + words.get(0) + "' needs at least one state after it");
            }
            List<String> listed = dictionary.computeIfAbsent(words.get(0), symbol -> new ArrayList<>());
            words.stream().skip(1).filter(state -> !listed.contains(state)).forEachOrdered(listed::add);
        }
        SortedSet<String> states = new TreeSet<>(labels);
        symbols.names().forEach(symbol -> states.addAll(dictionary.getOrDefault(symbol, List.of())));
        if (states.isEmpty()) {
            throw new BadInputException(source + ": it lists none of the symbols of the data");
        }
        return StartingModels.fromDictionary(Vocabulary.of(List.copyOf(states)), symbols, end, dictionary);
    }
}
