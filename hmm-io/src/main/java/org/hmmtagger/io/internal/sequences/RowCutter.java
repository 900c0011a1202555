package org.hmmtagger.io.internal.sequences;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Csv;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a table into cells. The separator may be a space, which stands for any run of blanks. */
final class RowCutter {
    static final int MOST_CELLS = 20_000;

    final char separator;
    private final Csv csv;

    RowCutter(char separator) {
        this.separator = separator;
        csv = new Csv(separator, MOST_CELLS);
    }

    /** Returns null if a quote is not closed. */
    @Nullable
    List<String> cut(String line) {
        if (line.indexOf('"') >= 0) {
            List<String> cells = csv.split(separator == ' ' ? line.replace('\t', ' ') : line);
            return cells == null || separator != ' '
                    ? cells
                    : cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        if (separator == ' ') {
            return Blanks.split(line, MOST_CELLS + 1);
        }
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= line.length() && cells.size() <= MOST_CELLS; ) {
            int end = line.indexOf(separator, start);
            end = end < 0 ? line.length() : end;
            String cell = line.substring(start, end);
            boolean padded = end > start && (Blanks.is(line.charAt(start)) || Blanks.is(line.charAt(end - 1)));
            cells.add(padded ? Blanks.trim(cell) : cell);
            start = end + 1;
        }
        return cells;
    }

    /** Takes a quote that is not closed as a character like any other. */
    List<String> cutAnyway(String line) {
        List<String> cells = cut(line);
        return cells == null ? csv.splitLiterally(line) : cells;
    }
}
