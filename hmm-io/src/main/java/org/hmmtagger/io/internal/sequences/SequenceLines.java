package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads tokens one at a time, so that a line of any length takes no memory, and refuses one as soon as it passes a limit. */
public final class SequenceLines {
    public static final int MOST_SYMBOLS = 10_000_000;
    private static final int MOST_CHARS = 100_000_000;
    private static final int CHUNK = 8192;

    private final Lines in;
    private final Reading reading;
    private final Reading.Layout layout;
    private final SequenceSink sink;
    private final char separator;
    private final boolean characters;
    private final Observation observation = new Observation();
    private final Function<String, BadInputException> numberFault = this::numberFault;
    private final StringBuilder token = new StringBuilder();
    int mostChars = MOST_CHARS;
    private SequenceSink.@Nullable Track track;
    private int sequences;
    private long line = 1;
    private int chars;
    private long tokens;

    /** The first character of a FASTA header or comment, whose line is collected as one token; otherwise 0. */
    private char remark;

    private @Nullable Origin record;

    /** A space as the separator leaves only the blanks, which always separate. */
    SequenceLines(Lines in, Reading reading, Reading.Layout layout, char separator, SequenceSink sink) {
        this.in = in;
        this.reading = reading;
        this.layout = layout;
        this.separator = separator;
        this.sink = sink;
        characters = reading.characters || layout == Reading.Layout.FASTA;
        observation.numbers = new double[1];
    }

    void read() throws IOException {
        sink.begin(SequenceSink.Shape.PLAIN);
        char previous = 0;
        while (in.buffered() > 0 || in.fill()) {
            String text = in.take(CHUNK);
            for (int i = 0; i < text.length(); previous = text.charAt(i++)) {
                char c = text.charAt(i);
                if (!Blanks.isLineEnd(c)) {
                    take(c, previous);
                } else if (c == '\r' || previous != '\r') {
                    endLine();
                }
            }
        }
        endLine();
        endSequence();
    }

    private void take(char c, char previous) throws IOException {
        if (++chars > mostChars && layout == Reading.Layout.TOKENS) {
            throw tooLong(mostChars + " characters");
        }
        if (remark != 0) {
            token.append(token.length() < CHUNK ? String.valueOf(c) : "");
        } else if (layout == Reading.Layout.FASTA && tokens == 0 && (c == '>' || c == ';')) {
            remark = c;
        } else if (c == separator && c != ' ' && c != '\t' && previous == c) {
            emit("");
        } else if (c == separator || Symbols.isBlank(c) || Lines.isMark(c)) {
            endToken();
        } else if (token.length() == mostChars) {
            throw tooLong(mostChars + " characters");
        } else {
            token.append(c);
            if (characters && !Character.isHighSurrogate(c)) {
                endToken();
            }
        }
    }

    private void endLine() throws IOException {
        if (remark == '>') {
            endSequence();
            String name = Symbols.split(token.toString()).stream().findFirst().orElse(String.valueOf(sequences + 1));
            record = new Origin(in.name(), line, sequences + 1, name);
        }
        if (remark != 0) {
            token.setLength(0);
        }
        endToken();
        if (layout == Reading.Layout.TOKENS || (layout == Reading.Layout.OBSERVATIONS && tokens == 0)) {
            endSequence();
        }
        remark = 0;
        chars = 0;
        tokens = 0;
        line++;
    }

    private void endSequence() throws IOException {
        if (track != null) {
            track.end();
        } else if (record != null) {
            reading.warnings.accept(record.place() + ": the record '" + record.name() + "' is empty, and is left out");
        }
        track = null;
        record = null;
    }

    private void endToken() throws IOException {
        if (!token.isEmpty()) {
            emit(token.toString());
            token.setLength(0);
        }
    }

    private void emit(String text) throws IOException {
        if (tokens == MOST_SYMBOLS && layout == Reading.Layout.TOKENS) {
            throw tooLong(MOST_SYMBOLS + " symbols");
        }
        tokens++;
        observation.line = line;
        observation.text = text;
        observation.label = "";
        if (reading.family != null) {
            observation.numbers[0] = CellNumbers.POINTS.read(text, reading, numberFault);
        } else {
            observation.symbol = symbol(text);
        }
        if (track == null) {
            sequences++;
            track = sink.open(record != null ? record : new Origin(in.name(), line, sequences, null));
        }
        track.add(observation);
    }

    private String symbol(String text) {
        if (layout == Reading.Layout.FASTA) {
            String upper = text.toUpperCase(Locale.ROOT);
            String lower = text.toLowerCase(Locale.ROOT);
            if (reading.missing.contains(upper) || reading.missing.contains(lower)) {
                return "";
            }
            return reading.isSymbol(text) ? text : reading.isSymbol(lower) ? lower : upper;
        }
        if (reading.missing.isEmpty()) {
            return text;
        }
        int slash = text.lastIndexOf('/');
        if (slash > 0 && reading.missing.contains(text.substring(0, slash)) && !reading.isSymbol(text)) {
            observation.label = text.endsWith("/?") ? "" : text.substring(slash + 1);
            return "";
        }
        return reading.missing.contains(text) ? "" : text;
    }

    private BadInputException numberFault(String cause) {
        return BadInputException.at(in.name(), line, "position " + tokens + ": " + cause);
    }

    private BadInputException tooLong(String limit) {
        return BadInputException.at(
                in.name(), line, "the line is longer than the limit of " + limit + "; are the line breaks missing?");
    }
}
