package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.decode.internal.chain.WindowedSums;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.io.internal.sequences.SequenceSink;

/** The input's rows in their order, each with its decoded state and the probability of that. */
public final class DecodedRows implements SequenceSink {
    private static final int CHUNK = 1 << 16;

    /** Readers of text refuse this character. */
    private static final char ROW_END = 0;

    private final AnyHmm model;
    private final List<Decoded> sequences = new ArrayList<>();

    /** The rows' texts are kept in long strings, which take a third of the memory of a string each. */
    private final List<String> chunks = new ArrayList<>();

    private final StringBuilder chunk = new StringBuilder();
    private final IntStream.Builder owners = IntStream.builder();
    private Shape shape = Shape.PLAIN;

    private static final class Decoded {
        final Origin origin;

        /** Empty if the sequence is impossible. */
        int[] states = {};

        double[] probabilities = {};
        int written;

        Decoded(Origin origin) {
            this.origin = origin;
        }
    }

    public DecodedRows(AnyHmm model) {
        this.model = model;
    }

    @Override
    public void begin(Shape input) {
        shape = input;
    }

    @Override
    public Track open(Origin origin) {
        sequences.add(new Decoded(origin));
        return observation -> {
            owners.add(origin.number() - 1);
            if (chunk.append(observation.text()).append(ROW_END).length() > CHUNK) {
                endChunk();
            }
        };
    }

    private void endChunk() {
        chunks.add(chunk.toString());
        chunk.setLength(0);
    }

    /** Gives a sequence its states. Their probabilities rest on all of it or, if {@code filtered}, on the past. */
    public void add(Piece whole, ScoredPath path, boolean filtered) {
        int[] states = path.labels();
        double[] probabilities = new double[states.length];
        if (filtered) {
            ForwardFilter filter = new ForwardFilter(whole.lattice().transitions());
            double[] scores = new double[model.states().size()];
            for (int t = 0; t < states.length; t++) {
                whole.lattice().logScores(t, scores);
                filter.advance(scores);
                probabilities[t] = filter.probability(states[t]);
            }
        } else {
            WindowedSums.visit(whole.lattice(), (first, count, gamma) -> {
                for (int t = 0; t < count; t++) {
                    probabilities[first + t] = gamma[states[first + t]][t];
                }
            });
        }
        Decoded decoded = sequences.get(whole.origin().number() - 1);
        decoded.states = states;
        decoded.probabilities = probabilities;
    }

    /** Writes the table, once all sequences are decoded. */
    public void print(Writer out) throws IOException {
        RowFormat format = new RowFormat(shape, model);
        out.write(format.header(List.of("state", "probability")));
        endChunk();
        PrimitiveIterator.OfInt owner = owners.build().iterator();
        for (String texts : chunks) {
            for (int start = 0; start < texts.length(); ) {
                int end = texts.indexOf(ROW_END, start);
                Decoded sequence = sequences.get(owner.nextInt());
                int t = sequence.written++;
                StringBuilder line = format.start(sequence.origin, t, texts.substring(start, end));
                if (sequence.states.length == 0) {
                    format.addText("", line);
                    format.addText("", line);
                } else {
                    format.addText(model.states().name(sequence.states[t]), line);
                    format.addProbability(sequence.probabilities[t], line);
                }
                out.append(line.append('\n'));
                start = end + 1;
            }
        }
    }
}
