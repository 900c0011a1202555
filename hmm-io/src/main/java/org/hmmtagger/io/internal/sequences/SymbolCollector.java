package org.hmmtagger.io.internal.sequences;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hmmtagger.core.internal.SymbolSequence;

/** Collects whole sequences of symbols, in which the empty string is a missing one. */
public final class SymbolCollector implements SequenceSink {
    private static final int SAMPLE = 2_000;

    private final List<SymbolSequence> sequences = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private final List<String> sample = new ArrayList<>();
    private final Consumer<List<String>> judge;

    /** The line of each symbol, if that is noted. */
    private final LongArrayList lines = new LongArrayList(0);

    private boolean notesLines;

    /** The judge gets the first symbols as soon as they are read. */
    public SymbolCollector(Consumer<List<String>> judge) {
        this.judge = judge;
    }

    @Override
    public Track open(Origin origin) {
        List<String> symbols = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        origins.add(origin);
        sequences.add(new SymbolSequence(origin.source(), origin.line(), symbols, labels));
        return observation -> {
            symbols.add(shared.computeIfAbsent(observation.symbol, symbol -> symbol));
            labels.add(shared.computeIfAbsent(observation.label, label -> label));
            if (notesLines) {
                lines.add(observation.line);
            }
            if (sample.size() < SAMPLE) {
                sample.add(observation.symbol);
                if (sample.size() == SAMPLE) {
                    judge.accept(sample);
                }
            }
        };
    }

    /** Prepares for {@link #splitIntoLines}, before the first symbol. */
    public void noteLines() {
        notesLines = true;
    }

    /** Makes each line a sequence if some line has several symbols, and tells whether it did. */
    public boolean splitIntoLines() {
        if (IntStream.range(1, lines.size()).noneMatch(i -> lines.getLong(i) == lines.getLong(i - 1))) {
            return false;
        }
        List<SymbolSequence> joined = List.copyOf(sequences);
        sequences.clear();
        origins.clear();
        int first = 0;
        for (SymbolSequence whole : joined) {
            int length = whole.symbols().size();
            int from = 0;
            for (int to = 1; to <= length; to++) {
                long line = lines.getLong(first + from);
                if (to == length || lines.getLong(first + to) != line) {
                    origins.add(new Origin(whole.source(), line, origins.size() + 1, null));
                    sequences.add(new SymbolSequence(
                            whole.source(),
                            line,
                            whole.symbols().subList(from, to),
                            whole.labels().subList(from, to)));
                    from = to;
                }
            }
            first += length;
        }
        return true;
    }

    /** Returns the sequences, once all are read. They may be replaced in this list. */
    public List<SymbolSequence> finish() {
        if (sample.size() < SAMPLE) {
            judge.accept(sample);
        }
        return sequences;
    }

    /** Hands the sequences on, such as to the model that was made for their symbols. */
    public void replay(SequenceSink sink) throws IOException {
        for (int i = 0; i < sequences.size(); i++) {
            SequenceInput.hand(sequences.get(i), origins.get(i), List.of(), sink);
        }
    }
}
