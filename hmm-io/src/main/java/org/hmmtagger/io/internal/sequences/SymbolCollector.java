package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hmmtagger.core.internal.SymbolSequence;

/** Collects whole sequences of symbols, in which the empty string is a missing one. */
public final class SymbolCollector implements SequenceSink {
    private static final int SAMPLE = 2_000;

    private final List<SymbolSequence> sequences = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private final List<String> sample = new ArrayList<>();
    private final Consumer<List<String>> judge;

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
            if (sample.size() < SAMPLE) {
                sample.add(observation.symbol);
                if (sample.size() == SAMPLE) {
                    judge.accept(sample);
                }
            }
        };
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
