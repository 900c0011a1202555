package org.hmmtagger.io.internal.format;

import java.util.Arrays;
import java.util.List;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Csv;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a line into cells, without blanks at their ends. Lines with tabs or spaces are no CSV, since a quote is usually a
 * word there; any other line with a quote goes to {@link Csv}. Sending it every line would double the time.
 */
final class Cells {
    private final char separator;
    private final boolean keepsEmpty;
    private final boolean allQuoted;
    private final StringCache cache = new StringCache();
    private String[] values = new String[8];
    private @Nullable Csv csv;
    private int written;
    private int count;

    /**
     * Prepares to cut at a tab, comma, semicolon or bar, or for a space at any blanks.
     *
     * @param keepsEmpty whether two tabs enclose an empty cell, rather than align the next
     * @param allQuoted whether quotes around a cell between tabs are never part of it
     */
    Cells(char separator, boolean keepsEmpty, boolean allQuoted) {
        this.separator = separator;
        this.keepsEmpty = keepsEmpty || separator > ' ';
        this.allQuoted = allQuoted;
    }

    /** Cuts a line, and returns the number of cells up to the last that is not empty; -1 for an unclosed quote. */
    int split(char[] chars, int from, int to) {
        written = 0;
        count = 0;
        if (separator > ' ' && hasQuote(chars, from, to)) {
            return splitCsv(new String(chars, from, to - from));
        }
        int next = from;
        while (next <= to && written <= Limits.COLUMNS) {
            int start = next;
            while (start < to && Blanks.is(chars[start]) && (chars[start] != '\t' || separator != '\t')) {
                start++;
            }
            boolean quoted = start < to && chars[start] == '"' && separator != ' ';
            int end = separator == ' ' ? Blanks.find(chars, start, to) : findSeparator(chars, start, to);
            next = end + 1;
            end = Blanks.trimEnd(chars, start, end);
            if (end > start || keepsEmpty) {
                String value = written == 0 ? new String(chars, start, end - start) : cache.get(chars, start, end);
                add(quoted ? unquote(value, allQuoted) : value);
            }
        }
        return written > Limits.COLUMNS ? written : count;
    }

    private static boolean hasQuote(char[] chars, int from, int to) {
        for (int i = from; i < to; i++) {
            if (chars[i] == '"') {
                return true;
            }
        }
        return false;
    }

    private int splitCsv(String line) {
        if (csv == null) {
            csv = new Csv(separator, Limits.COLUMNS);
        }
        List<String> cells = csv.split(line);
        if (cells == null) {
            return -1;
        }
        for (String cell : cells) {
            add(written == 0 ? cell : cache.get(cell.toCharArray(), 0, cell.length()));
        }
        return written > Limits.COLUMNS ? written : count;
    }

    /**
     * Cuts the line that starts at {@code from} in one pass, if it is nothing but bare cells with one separator between
     * them, as nearly every line is. Returns where the line ends, or -1 if it needs {@link #split(char[], int, int)}.
     */
    int splitPlain(char[] chars, int from, int limit) {
        written = 0;
        count = 0;
        int start = from;
        while (separator <= ' ' && written < Limits.COLUMNS) {
            int end = start;
            while (end < limit && chars[end] > ' ' && (chars[end] < 0x85 || !Blanks.is(chars[end]))) {
                end++;
            }
            if (end == start || end == limit || (chars[start] == '"' && end - start > 1)) {
                return -1;
            }
            add(written == 0 ? new String(chars, start, end - start) : cache.get(chars, start, end));
            if (chars[end] != separator) {
                return Blanks.isLineEnd(chars[end]) ? end : -1;
            }
            start = end + 1;
        }
        return -1;
    }

    private int findSeparator(char[] chars, int from, int to) {
        int i = from;
        while (i < to && chars[i] != separator) {
            i++;
        }
        return i;
    }

    private void add(String value) {
        if (written == values.length) {
            values = Arrays.copyOf(values, 2 * written);
        }
        values[written++] = value;
        if (!value.isEmpty()) {
            count = written;
        }
    }

    /** Between tabs a quote is usually a word, so it counts as quoting only where a spreadsheet would have needed it. */
    private static String unquote(String value, boolean always) {
        if (always && value.equals("\"\"")) {
            return "";
        } else if (!isQuoted(value)) {
            return value;
        }
        String inner = value.substring(1, value.length() - 1);
        return always || needsQuotes(inner) ? Blanks.trim(inner.replace("\"\"", "\"")) : value;
    }

    private static boolean needsQuotes(String cell) {
        return cell.indexOf('"') >= 0 || cell.indexOf(',') >= 0 || cell.indexOf(';') >= 0;
    }

    /** Tells whether a value between tabs would be read without its quotes. */
    static boolean losesQuotes(String value) {
        return isQuoted(value) && needsQuotes(value.substring(1, value.length() - 1));
    }

    private static boolean isQuoted(String value) {
        return value.length() > 2
                && value.charAt(0) == '"'
                && value.endsWith("\"")
                && value.substring(1, value.length() - 1).replace("\"\"", "").indexOf('"') < 0;
    }

    /** Returns the number of cells in the last line, with the empty ones at its end. */
    int written() {
        return written;
    }

    String get(int column) {
        return column < count ? values[column] : "";
    }

    List<String> split(String line) {
        int cells = split(line.toCharArray(), 0, line.length());
        return cells < 0 ? List.of(line) : List.of(Arrays.copyOf(values, cells));
    }
}
