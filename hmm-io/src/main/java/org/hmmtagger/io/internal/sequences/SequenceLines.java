package org.hmmtagger.io.internal.sequences;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.core.internal.Symbols;
import org.jspecify.annotations.Nullable;

/** Reads a sequence from each line, and refuses a line as soon as it passes a limit. */
public final class SequenceLines implements Closeable {
    public static final int MOST_SYMBOLS = 10_000_000;
    private static final int MOST_CHARS = 100_000_000;

    private final Reader in;
    private final String source;
    private final boolean characters;
    private final int mostChars;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;
    private boolean afterReturn;
    private long number;

    /** With {@code characters}, each character is a symbol. */
    public SequenceLines(Reader in, String source, boolean characters) {
        this(in, source, characters, MOST_CHARS);
    }

    SequenceLines(Reader in, String source, boolean characters, int mostChars) {
        this.mostChars = mostChars;
        this.in = in;
        this.source = source;
        this.characters = characters;
    }

    /** Returns the next line's sequence, which is empty for a blank line, or null at the end. */
    public @Nullable SymbolSequence next() throws IOException {
        number++;
        String line = readLine();
        if (line == null) {
            return null;
        }
        List<String> symbols = characters ? Symbols.characters(line) : Symbols.split(line);
        return SymbolSequence.of(source, number, symbols);
    }

    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int symbols = 0;
        boolean inSymbol = false;
        while (position < end || fill()) {
            char c = buffer[position++];
            boolean endOfCrLf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (endOfCrLf) {
                continue;
            }
            if (c == '\r' || c == '\n') {
                return line.toString();
            }
            boolean blank = Symbols.isBlank(c);
            boolean startsSymbol = !blank && (characters ? !Character.isLowSurrogate(c) : !inSymbol);
            inSymbol = !blank;
            if (startsSymbol && ++symbols > MOST_SYMBOLS) {
                throw tooLong(MOST_SYMBOLS + " symbols");
            }
            if (line.length() == mostChars) {
                throw tooLong(mostChars + " characters");
            }
            line.append(c);
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        end = in.read(buffer);
        return end > 0;
    }

    private BadInputException tooLong(String limit) {
        return BadInputException.at(
                source, number, "the line is longer than the limit of " + limit + "; are the line breaks missing?");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
