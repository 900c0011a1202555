package org.hmmtagger.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.io.internal.hmm.JsonTables;
import org.hmmtagger.io.internal.hmm.Tables;

/**
 * An HMM as a JSON object: {@code states}, {@code symbols}, {@code start}, {@code transition}, {@code emission} and
 * optionally {@code end}. A table may be given as counts instead, such as {@code startCounts}, and
 * {@code "normalized": false} takes the numbers as weights. Faults are a {@link BadInputException} that names the place.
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

    /** Reads only the states and their transitions. Without {@code start}, every state is as likely to be first. */
    public static MarkovChain readChain(Reader in, String name, UnaryOperator<double[][]> estimator)
            throws IOException {
        return JsonTables.read(in, name).chain(estimator);
    }

    /** Writes a model, a line for each row, with digits enough to read back the same bits. */
    public static void write(Hmm hmm, Writer out) throws IOException {
        int states = hmm.states().size();
        out.write("{\n  \"states\": " + names(hmm.states()) + ",\n  \"symbols\": " + names(hmm.symbols()));
        out.write(",\n  \"start\": " + numbers(states, hmm::start) + ",\n  \"transition\": [");
        for (int i = 0; i < states; i++) {
            int from = i;
            out.write((i == 0 ? "\n    " : ",\n    ") + numbers(states, to -> hmm.transition(from, to)));
        }
        out.write(
                "\n  ]" + (hmm.hasEnd() ? ",\n  \"end\": " + numbers(states, hmm::end) : "") + ",\n  \"emission\": [");
        for (int i = 0; i < states; i++) {
            int state = i;
            out.write((i == 0 ? "\n    " : ",\n    ") + numbers(hmm.symbols().size(), k -> hmm.emission(state, k)));
        }
        out.write("\n  ]" + (hmm.isNormalized() ? "" : ",\n  \"normalized\": false") + "\n}\n");
        out.flush();
    }

    private static String names(Vocabulary names) {
        StringJoiner list = new StringJoiner("\", \"", "[\"", "\"]");
        for (String name : names.names()) {
            list.add(new String(JsonStringEncoder.getInstance().quoteAsString(name)));
        }
        return list.toString();
    }

    private static String numbers(int size, IntToDoubleFunction cell) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < size; i++) {
            list.add(Double.toString(cell.applyAsDouble(i)));
        }
        return list.toString();
    }
}
