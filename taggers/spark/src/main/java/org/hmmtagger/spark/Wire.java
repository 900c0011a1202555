package org.hmmtagger.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.train.Expectation;
import org.hmmtagger.train.TaggerCounts;
import org.jspecify.annotations.Nullable;

/** Models and counts as plain arrays, which Spark can send. */
final class Wire {
    private Wire() {}

    /** An HMM's tables. */
    static final class Tables implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String[] states;
        private final String[] symbols;
        private final double[] start;
        private final double[][] transition;
        private final double[][] emission;
        private final double @Nullable [] end;
        private transient @Nullable Hmm built;

        Tables(Hmm hmm) {
            states = hmm.states().names().toArray(new String[0]);
            symbols = hmm.symbols().names().toArray(new String[0]);
            start = row(states.length, hmm::start);
            end = hmm.hasEnd() ? row(states.length, hmm::end) : null;
            transition = IntStream.range(0, states.length)
                    .mapToObj(from -> row(states.length, to -> hmm.transition(from, to)))
                    .toArray(double[][]::new);
            emission = IntStream.range(0, states.length)
                    .mapToObj(state -> row(symbols.length, symbol -> hmm.emission(state, symbol)))
                    .toArray(double[][]::new);
        }

        synchronized Hmm hmm() {
            if (built == null) {
                Hmm.Builder builder = Hmm.builder(Vocabulary.of(states), Vocabulary.of(symbols))
                        .start(start)
                        .transition(transition)
                        .emission(emission);
                built = (end == null ? builder : builder.end(end)).buildFromWeights();
            }
            return built;
        }

        private static double[] row(int length, IntToDoubleFunction cell) {
            return IntStream.range(0, length).mapToDouble(cell).toArray();
        }
    }

    /** Returns the log likelihood, then for each state its start, end, transitions and emissions. Such arrays add up. */
    static double[] flatten(Expectation expectation) {
        HmmCounts counts = expectation.counts();
        int states = counts.states().size();
        int symbols = counts.symbols().size();
        double[] flat = new double[1 + states * (2 + states + symbols)];
        int at = 0;
        flat[at++] = expectation.logLikelihood();
        for (int state = 0; state < states; state++) {
            flat[at++] = counts.start(state);
            flat[at++] = counts.end(state);
            for (int to = 0; to < states; to++) {
                flat[at++] = counts.transition(state, to);
            }
            for (int symbol = 0; symbol < symbols; symbol++) {
                flat[at++] = counts.emission(state, symbol);
            }
        }
        return flat;
    }

    static Expectation expectation(double[] flat, Hmm model) {
        HmmCounts counts = new HmmCounts(model.states(), model.symbols());
        int at = 1;
        for (int state = 0; state < model.states().size(); state++) {
            counts.addStart(state, flat[at++]);
            counts.addEnd(state, flat[at++]);
            for (int to = 0; to < model.states().size(); to++) {
                counts.addTransition(state, to, flat[at++]);
            }
            for (int symbol = 0; symbol < model.symbols().size(); symbol++) {
                counts.addEmission(state, symbol, flat[at++]);
            }
        }
        return new Expectation(counts, flat[0]);
    }

    /** Adds the second array to the first, which it returns. */
    static double[] add(double[] sums, double[] more) {
        Arrays.setAll(sums, i -> sums[i] + more[i]);
        return sums;
    }

    static String json(SeriesHmm hmm) {
        StringWriter json = new StringWriter();
        try {
            HmmJson.write(hmm, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json.toString();
    }

    static SeriesHmm seriesHmm(String json) throws IOException {
        return HmmJson.readSeries(new StringReader(json), "the model");
    }

    static byte[] bytes(TaggerCounts counts) {
        ModelOutput out = new ModelOutput();
        counts.writeTo(out);
        return out.toByteArray();
    }

    static TaggerCounts counts(byte[] bytes) {
        return TaggerCounts.read(new ModelInput(ByteBuffer.wrap(bytes)));
    }
}
