package org.hmmtagger.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.internal.hmm.JsonTables;
import org.hmmtagger.io.internal.hmm.Tables;

/**
 * An HMM as a JSON object: {@code states}, {@code symbols}, {@code start}, {@code transition}, {@code emission} and
 * optionally {@code end}. A table may be given as counts instead, such as {@code startCounts}, and
 * {@code "normalized": false} takes the numbers as weights. A model of numbers has {@code columns} in place of
 * {@code symbols}, and its {@code emission} is an object of its {@code family} and that family's tables. Faults are a
 * {@link BadInputException} that names the place.
 */
public final class HmmJson {
    private HmmJson() {}

    /** Reads a file in any common encoding. Counts become relative frequencies. */
    public static Hmm read(Path file) throws IOException {
        try (Reader in = TextFiles.detected(file, warning -> {})) {
            return read(in, file.toString(), Tables::relativeFrequencies);
        }
    }

    /**
     * Reads a model, called {@code name} in messages.
     *
     * @param estimator turns rows of counts into rows of probabilities, as {@code Estimator::distributions} does
     */
    public static Hmm read(Reader in, String name, UnaryOperator<double[][]> estimator) throws IOException {
        return JsonTables.read(in, name).hmm(estimator);
    }

    /** Reads a model of numbers from a file in any common encoding. */
    public static SeriesHmm readSeries(Path file) throws IOException {
        try (Reader in = TextFiles.detected(file, warning -> {})) {
            return readSeries(in, file.toString());
        }
    }

    /** Reads a model of numbers, called {@code name} in messages. Counts become relative frequencies. */
    public static SeriesHmm readSeries(Reader in, String name) throws IOException {
        return JsonTables.read(in, name).seriesHmm(Tables::relativeFrequencies);
    }

    /** Reads only the states and their transitions. Without {@code start}, every state is as likely to be first. */
    public static MarkovChain readChain(Reader in, String name, UnaryOperator<double[][]> estimator)
            throws IOException {
        return JsonTables.read(in, name).chain(estimator);
    }

    /** Writes a model, a line for each row, with digits enough to read back the same bits. */
    public static void write(Hmm hmm, Writer out) throws IOException {
        writeChain(hmm, "symbols", hmm.symbols(), out);
        writeRows(hmm.states().size(), state -> numbers(hmm.symbols().size(), k -> hmm.emission(state, k)), out);
        finish(hmm, out);
    }

    /** Writes a model of numbers, with digits enough to read back the same bits. */
    public static void write(SeriesHmm hmm, Writer out) throws IOException {
        writeChain(hmm.chain(), "columns", hmm.columns(), out);
        out.write("{\n    \"family\": " + quoted(hmm.emission().family().name()));
        EmissionTables tables = hmm.emission().tables();
        for (String key : tables.keys()) {
            out.write(",\n    " + quoted(key) + ": ");
            out.write(
                    tables.isWord(key)
                            ? quoted(tables.word(key))
                            : nested(tables.cells(key, tables.shape(key)), tables.shape(key), 0, 0));
        }
        out.write("\n  }");
        finish(hmm.chain(), out);
    }

    /** Writes all that comes before the value of {@code emission}. */
    private static void writeChain(Hmm hmm, String key, Vocabulary emitted, Writer out) throws IOException {
        int states = hmm.states().size();
        out.write("{\n  \"states\": " + names(hmm.states()) + ",\n  \"" + key + "\": " + names(emitted));
        out.write(",\n  \"start\": " + numbers(states, hmm::start) + ",\n  \"transition\": ");
        writeRows(states, from -> numbers(states, to -> hmm.transition(from, to)), out);
        out.write((hmm.hasEnd() ? ",\n  \"end\": " + numbers(states, hmm::end) : "") + ",\n  \"emission\": ");
    }

    private static void writeRows(int count, IntFunction<String> row, Writer out) throws IOException {
        for (int i = 0; i < count; i++) {
            out.write((i == 0 ? "[\n    " : ",\n    ") + row.apply(i));
        }
        out.write("\n  ]");
    }

    private static void finish(Hmm hmm, Writer out) throws IOException {
        out.write((hmm.isNormalized() ? "" : ",\n  \"normalized\": false") + "\n}\n");
        out.flush();
    }

    /** Returns one of the lists at a depth of a table. The outermost has a line for each of its lists. */
    private static String nested(double[] cells, int[] shape, int depth, int index) {
        if (depth == shape.length) {
            return Double.toString(cells[index]);
        }
        StringJoiner list = depth == 0 && shape.length > 1
                ? new StringJoiner(",\n      ", "[\n      ", "\n    ]")
                : new StringJoiner(", ", "[", "]");
        for (int i = 0; i < shape[depth]; i++) {
            list.add(nested(cells, shape, depth + 1, index * shape[depth] + i));
        }
        return list.toString();
    }

    private static String quoted(String name) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
    }

    private static String names(Vocabulary names) {
        return names.names().stream().map(HmmJson::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String numbers(int size, IntToDoubleFunction cell) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < size; i++) {
            list.add(Double.toString(cell.applyAsDouble(i)));
        }
        return list.toString();
    }
}
