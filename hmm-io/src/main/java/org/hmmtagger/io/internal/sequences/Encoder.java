package org.hmmtagger.io.internal.sequences;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.HeldStates;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.jspecify.annotations.Nullable;

/** Collects the observations of one sequence in a model's own terms, and hands them out a piece at a time. */
public final class Encoder {
    private static final Set<String> GAP_SIGNS = Set.of("?", "NA", "N", "-", "_", ".");

    private final AnyHmm model;
    private final Origin origin;
    private final Map<Integer, BitSet> held;
    private final IntArrayList ids = new IntArrayList(0);

    /** Empty as long as no state of the piece is known. */
    private final IntArrayList states = new IntArrayList(0);

    private Series.@Nullable Builder rows;
    private long first;
    private int size;

    /** {@code held} has the states that are allowed at some positions, counted from 0. */
    public Encoder(AnyHmm model, Origin origin, Map<Integer, BitSet> held) {
        this.model = model;
        this.origin = origin;
        this.held = held;
    }

    /** Takes a sequence once all of it is read. */
    public interface Taker {
        void take(Encoder whole) throws IOException;
    }

    /** Returns a sink that encodes whole sequences. */
    public static SequenceSink sink(AnyHmm model, Map<Integer, BitSet> held, Taker taker) {
        return origin -> {
            Encoder encoder = new Encoder(model, origin, held);
            return SequenceSink.track(encoder::add, () -> taker.take(encoder));
        };
    }

    public Origin origin() {
        return origin;
    }

    /** Returns the number of observations that wait to be taken. */
    public int size() {
        return size;
    }

    /** Returns the number of observations so far. */
    public long length() {
        return first + size;
    }

    public void add(Observation observation) {
        String label = observation.label;
        if (model instanceof AnyHmm.OfSeries) {
            rows = rows == null ? Series.builder(observation.numbers.length) : rows;
            rows.add(observation.numbers);
        } else {
            label = addSymbol(observation);
        }
        if (!label.isEmpty()) {
            hold(label, observation.line);
        }
        size++;
    }

    /** Returns the label, which may be part of the token. */
    private String addSymbol(Observation observation) {
        Vocabulary symbols = model.chain().symbols();
        String token = observation.symbol;
        int id = token.isEmpty() ? Hmm.MISSING : symbols.id(token);
        if (id != -1) {
            ids.add(id);
            return observation.label;
        }
        SymbolSequence split = new SymbolSequence(
                        origin.source(), observation.line, List.of(token), List.of(observation.label))
                .withLabelsSplit(whole -> false);
        id = symbols.id(Symbols.spelledAsIn(symbols, split.symbols().get(0)));
        if (id < 0) {
            throw unknown(token, observation.line);
        }
        ids.add(id);
        return split.labels().get(0);
    }

    private BadInputException unknown(String token, long line) {
        String cause = "symbol '" + Suggestions.clip(token) + "' at position " + (length() + 1)
                + " is not in the model's alphabet";
        Predicate<String> known = symbol -> model.chain().symbols().id(symbol) >= 0;
        if (token.codePoints().mapToObj(Character::toString).allMatch(known)) {
            return advice(line, cause + "; each of its characters can be read as a symbol", Choices.CHARACTERS, "");
        }
        if (GAP_SIGNS.contains(token)) {
            return advice(
                    line, cause + "; it can be read as a missing observation", Choices.MISSING, "'" + token + "'");
        }
        for (String separator : List.of(",", ";", "|")) {
            if (token.contains(separator)
                    && Arrays.stream(token.split(Pattern.quote(separator))).allMatch(known)) {
                return advice(
                        line, cause + "; name what separates the symbols", Choices.SEPARATOR, "'" + separator + "'");
            }
        }
        return origin.number() == 1 && length() == 0 && origin.name() == null && !CellNumbers.isNumber(token)
                ? advice(
                        line,
                        cause + "; if this is the header of a table, name the column of symbols",
                        Choices.COLUMNS,
                        "")
                : BadInputException.at(origin.source(), line, cause);
    }

    private BadInputException advice(long line, String cause, String choice, String value) {
        return BadInputException.at(origin.source(), line, cause).withRemedy(choice, value);
    }

    private void hold(String label, long line) {
        int state = model.states().id(label);
        String which = "label '" + Suggestions.clip(label) + "' at position " + (length() + 1);
        if (state < 0) {
            throw BadInputException.at(origin.source(), line, which + " is not a state of the model");
        }
        BitSet allowed = held.get((int) Math.min(length(), Integer.MAX_VALUE));
        if (allowed != null && !allowed.get(state)) {
            throw advice(line, "the " + which + " contradicts the state that it is held to", Choices.HOLD, "");
        }
        padStates();
        states.add(state);
    }

    private void padStates() {
        while (states.size() < size) {
            states.add(-1);
        }
    }

    /** Returns the ids of the waiting symbols. */
    public int[] symbolIds() {
        return ids.toIntArray();
    }

    /** Returns a state or -1 for each waiting observation. */
    public int[] stateIds() {
        padStates();
        return states.toIntArray();
    }

    /** Takes the waiting observations, of which there must be one at least. */
    public Piece take() {
        Piece free = model instanceof AnyHmm.OfSeries series ? ofRows(series.hmm()) : ofSymbols(model.chain());
        Constraints.Builder allowed = Constraints.builder();
        held.forEach((position, labels) -> {
            if (position >= first && position < length()) {
                allowed.allow((int) (position - first), labels);
            }
        });
        DenseLattice lattice = states.isEmpty() ? free.lattice() : HeldStates.over(free.lattice(), stateIds());
        first += size;
        size = 0;
        rows = null;
        ids.clear();
        ids.trim();
        states.clear();
        states.trim();
        return new Piece(origin, lattice.constrained(allowed.build()), free.text(), free.series());
    }

    private Piece ofSymbols(Hmm hmm) {
        int[] symbols = symbolIds();
        return new Piece(
                origin,
                hmm.lattice(symbols),
                t -> symbols[t] == Hmm.MISSING ? "?" : hmm.symbols().name(symbols[t]),
                null);
    }

    private Piece ofRows(SeriesHmm hmm) {
        Series series = Objects.requireNonNull(rows).build();
        return Piece.ofRows(origin, hmm.lattice(series), series);
    }
}
