package org.hmmtagger.documents.internal.records;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.internal.text.Csv;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a table. Each is kept as it was written, so that only the new cells are ours. */
final class Table implements Records {
    private static final Passage NO_TEXT = Passage.of("");
    private static final int LINES_WEIGHED = 40;

    private final DocumentFormat.Input input;
    private final Deque<String> ahead = new ArrayDeque<>();
    private final TableLayout layout;
    private final Csv csv;

    /** That of the first line, for a last line that has none. */
    private final String ending;

    private String mark;
    private long line;
    private long number;
    private long shortRows;
    private long firstShortLine;
    private @Nullable Row row;

    /** A row without its line end. One that {@code takesResults} has a cell for each column. */
    private record Row(TableLayout layout, long number, long line, String text, String ending, boolean takesResults)
            implements Envelope {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public boolean takesJson() {
            return false;
        }

        @Override
        public String nameFor(String result) {
            String name = result;
            for (int copy = 2; layout.header().contains(name); copy++) {
                name = result + "_" + copy;
            }
            return name;
        }

        @Override
        public void append(List<String> results, StringBuilder out) {
            out.append(text);
            for (int i = 0; takesResults && i < results.size(); i++) {
                Csv.appendCell(results.get(i), layout.separator(), out.append(layout.separator()));
            }
            out.append(ending);
        }
    }

    private Table(DocumentFormat.Input input, List<String> first) {
        this.input = input;
        ahead.addAll(first);
        layout = first.isEmpty() ? new TableLayout(',', 0, List.of(), 1, 0) : TableLayout.of(input, first);
        csv = new Csv(layout.separator(), TableLayout.MOST_COLUMNS);
        String firstEnding = first.isEmpty() ? "" : endingOf(first.get(0));
        ending = firstEnding.isEmpty() ? "\n" : firstEnding;
        // Without the mark, Excel reads UTF-8 as a legacy encoding.
        mark = input.needsByteOrderMark() ? "\ufeff" : "";
        if (layout.header().size() > TableLayout.MOST_COLUMNS) {
            throw new BadInputException(
                    input.name() + ": the table has more than the limit of " + TableLayout.MOST_COLUMNS + " columns");
        } else if (layout.header().lastIndexOf(input.field()) > layout.column()) {
            input.warn(input.name() + ": several columns are called '" + input.field() + "', and the first is read");
        }
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        // Only lines that have arrived, as a pipe may wait for an answer before it sends more.
        long arrived = Math.min(LINES_WEIGHED, Math.max(1, input.head().lines().count()));
        List<String> first = new ArrayList<>();
        for (String next = input.nextLine(); next != null; next = first.size() < arrived ? input.nextLine() : null) {
            first.add(next);
        }
        return new Table(input, first);
    }

    private static String endingOf(String line) {
        return line.substring(Fields.contentLength(line));
    }

    @Override
    public String layout() {
        return layout.separator() + " " + layout.width() + " " + layout.header();
    }

    @Override
    public Envelope envelope() {
        return Objects.requireNonNull(row);
    }

    @Override
    public @Nullable Passage next() throws IOException {
        if (line < layout.preamble()) {
            StringBuilder lines = new StringBuilder();
            while (line < layout.preamble()) {
                lines.append(nextLine());
            }
            String header = lines.toString();
            setRow(0, line, header.substring(0, Fields.contentLength(header)), header, true);
            return NO_TEXT;
        }
        for (String first = nextLine(); first != null; first = nextLine()) {
            Passage passage = read(first);
            if (passage != null) {
                return passage;
            }
        }
        if (shortRows > 0) {
            input.warn(input.name() + ":" + firstShortLine + ": this record has too few cells (" + shortRows
                    + " in all) and is filled with empty ones; a text with a line break needs quotes");
            shortRows = 0;
        }
        return null;
    }

    private @Nullable String nextLine() throws IOException {
        line++;
        return ahead.isEmpty() ? input.nextLine() : ahead.poll();
    }

    private void setRow(long record, long start, String text, String written, boolean takesResults) {
        String own = endingOf(written);
        row = new Row(
                layout, record, start, mark.isEmpty() ? text : mark + text, own.isEmpty() ? ending : own, takesResults);
        mark = "";
    }

    /** Reads the record that starts with a line, or returns null if it is broken and skipped. */
    private @Nullable Passage read(String first) throws IOException {
        long start = line;
        if (layout.width() > 1 && first.isBlank() && first.indexOf(layout.separator()) < 0) {
            // Data frames do not count such a line.
            setRow(Math.max(1, number), start, first.substring(0, Fields.contentLength(first)), first, false);
            return NO_TEXT;
        }
        number++;
        Framing framing = new Framing(layout.separator());
        framing.add(first);
        List<String> further = new ArrayList<>(0);
        int length = first.length();
        while (framing.isOpen() && length <= Fields.LONGEST_RECORD) {
            String next = nextLine();
            if (next == null) {
                break;
            }
            framing.add(next);
            further.add(next);
            length += next.length();
        }
        String written = further.isEmpty() ? first : first + String.join("", further);
        boolean wellQuoted = !framing.isOpen() && !framing.hasStrayQuote() && length <= Fields.LONGEST_RECORD;
        Passage passage = wellQuoted ? readCells(written, framing, start) : null;
        if (passage != null) {
            return passage;
        }
        // A quote that is not closed takes in the records after it, so those are read again.
        if (!wellQuoted || layout.separator() == '\t') {
            for (int i = further.size() - 1; i >= 0; i--) {
                ahead.push(further.get(i));
            }
            line = start;
        }
        boolean quotesMayBeText =
                layout.separator() == '\t' || layout.width() == 1 || (further.isEmpty() && framing.hasStrayQuote());
        passage = quotesMayBeText && line == start && first.length() <= Fields.LONGEST_RECORD
                ? readLiterally(first, start)
                : null;
        if (passage == null) {
            input.reject(start, fault(framing, first, further.isEmpty()));
        }
        return passage;
    }

    private String fault(Framing framing, String first, boolean oneLine) {
        if (first.length() > Fields.LONGEST_RECORD) {
            return Fields.TOO_LONG;
        } else if (framing.isOpen() || (framing.hasStrayQuote() && !oneLine)) {
            return "a quote is opened but not closed within " + Fields.LONGEST_RECORD
                    + " characters, or a quote inside a cell is not doubled";
        } else if (framing.hasStrayQuote()) {
            return "text follows the closing quote of a cell; a quote inside a cell must be doubled";
        }
        return "the record has " + framing.cells() + " cells, but the table has " + layout.width() + " columns";
    }

    /** Cells may be missing at the end of a row, and empty ones may be added there. */
    private @Nullable Passage readCells(String written, Framing framing, long start) {
        String text = written.substring(0, Fields.contentLength(written));
        int extra = framing.cells() - layout.width();
        String padding = String.valueOf(layout.separator()).repeat(Math.abs(extra));
        if (extra > 0 && !text.endsWith(padding)) {
            return null;
        } else if (extra != 0) {
            text = extra > 0 ? text.substring(0, text.length() - extra) : text + padding;
        }
        if (extra < 0 && shortRows++ == 0) {
            firstShortLine = start;
        }
        setRow(number, start, text, written, true);
        return Passage.of(csv.cells(text, framing.isPadded()).get(layout.column()));
    }

    /** Many programs write tabs between cells and quote nothing. Such a row is quoted now, so that it reads back. */
    private @Nullable Passage readLiterally(String written, long start) {
        String text = written.substring(0, Fields.contentLength(written));
        List<String> cells = layout.width() == 1
                ? List.of(text)
                : List.of(text.split(Pattern.quote(String.valueOf(layout.separator())), -1));
        if (cells.size() != layout.width()) {
            return null;
        }
        StringBuilder quoted = new StringBuilder();
        for (String cell : cells) {
            Csv.appendQuoted(cell, layout.separator(), quoted).append(layout.separator());
        }
        setRow(number, start, quoted.substring(0, quoted.length() - 1), written, true);
        return Passage.of(cells.get(layout.column()));
    }
}
