package org.hmmtagger.io.internal.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts CSV into cells, a line or a record at a time, and writes cells. */
public final class Csv {
    /** Readers of text refuse this character, so as the quote it turns quoting off. */
    private static final char NO_QUOTE = 0;

    private static final String NEEDS_QUOTES = "\",;\t\n\r";

    private final char separator;
    private final CsvReader.CsvReaderBuilder strict;
    private final CsvReader.CsvReaderBuilder padded;
    private final CsvReader.CsvReaderBuilder literal;
    private final int mostCells;

    /** Prepares to cut lines. One with more than {@code mostCells} may come back with only one cell more than that. */
    public Csv(char separator, int mostCells) {
        this.separator = separator;
        this.mostCells = mostCells;
        strict = builder(separator);
        padded = builder(separator).trimWhitespacesAroundQuotes(true);
        literal = builder(separator).quoteCharacter(NO_QUOTE);
    }

    private static CsvReader.CsvReaderBuilder builder(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .maxBufferSize(1 << 26);
    }

    /**
     * Returns the cells of a whole record whose quotes are in order, with their blanks.
     *
     * @param hasPadding whether blanks stand between a separator and a quote
     */
    public List<String> cells(String record, boolean hasPadding) {
        return read(hasPadding ? padded : strict, record);
    }

    /** Appends a cell, in quotes if need be, and behind an apostrophe if a spreadsheet would take it for a formula. */
    public static StringBuilder appendCell(String value, char separator, StringBuilder out) {
        return appendQuoted(looksLikeFormula(value) ? "'" + value : value, separator, out);
    }

    public static boolean looksLikeFormula(String value) {
        return !value.isEmpty() && "=+-@\t\r".indexOf(value.charAt(0)) >= 0;
    }

    /** Appends a cell as it is, in quotes if need be. A spreadsheet may cut at any of the usual separators. */
    public static StringBuilder appendQuoted(String text, char separator, StringBuilder out) {
        boolean plain = text.indexOf(separator) < 0;
        for (int i = 0; plain && i < NEEDS_QUOTES.length(); i++) {
            plain = text.indexOf(NEEDS_QUOTES.charAt(i)) < 0;
        }
        return plain
                ? out.append(text)
                : out.append('"').append(text.replace("\"", "\"\"")).append('"');
    }

    /** Returns the cells of one line without blanks at their ends, or null if a quote is not closed. */
    public @Nullable List<String> split(String line) {
        boolean quoted = line.indexOf('"') >= 0;
        // The parser that allows blanks around quotes is the slower one.
        boolean hasPadding = quoted && hasBlanks(line);
        List<String> cells;
        try {
            cells = read(hasPadding ? padded : strict, hasPadding ? withPlainPadding(line) : line);
        } catch (CsvParseException textAfterQuote) {
            return splitLiterally(line);
        }
        // An open quote takes in the line's end.
        return quoted && cells.get(cells.size() - 1).indexOf('\n') >= 0 ? null : trimmed(cells);
    }

    /** Returns the cells, with quotes as characters like any other. */
    public List<String> splitLiterally(String line) {
        return trimmed(read(literal, line));
    }

    private boolean hasBlanks(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) != separator && Blanks.is(line.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Turns no-break and other spaces beside a quote into plain ones. */
    private String withPlainPadding(String line) {
        char[] chars = line.toCharArray();
        for (int quote = line.indexOf('"'); quote >= 0; quote = line.indexOf('"', quote + 1)) {
            for (int step = -1; step <= 1; step += 2) {
                int i = quote + step;
                for (; i >= 0 && i < chars.length && chars[i] != separator && Blanks.is(chars[i]); i += step) {
                    chars[i] = ' ';
                }
            }
        }
        return new String(chars);
    }

    private List<String> read(CsvReader.CsvReaderBuilder parser, String line) {
        return parser.ofSingleCsvRecord(new Row(mostCells), line + "\n~");
    }

    private static List<String> trimmed(List<String> cells) {
        for (int i = 0; i < cells.size(); i++) {
            cells.set(i, Blanks.trim(cells.get(i)));
        }
        return cells;
    }

    /** FastCSV's own handlers stop at 16,384 cells, and a table of emissions may have a column for each word. */
    private static final class Row extends CsvCallbackHandler<List<String>> {
        private final List<String> cells = new ArrayList<>();
        private final int mostCells;

        Row(int mostCells) {
            this.mostCells = mostCells;
        }

        @Override
        protected void addField(char[] chars, int offset, int length, boolean quoted) {
            if (cells.size() <= mostCells) {
                cells.add(new String(chars, offset, length));
            }
        }

        @Override
        protected void setEmpty() {
            cells.add("");
        }

        @Override
        protected List<String> buildRecord() {
            return cells;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected void beginRecord(long line) {
            cells.clear();
        }

        @Override
        protected void setComment(char[] chars, int offset, int length) {
            throw new IllegalStateException("comments are turned off");
        }
    }
}
