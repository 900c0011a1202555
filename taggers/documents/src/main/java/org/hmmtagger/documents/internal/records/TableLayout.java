package org.hmmtagger.documents.internal.records;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Csv;

/**
 * What the first lines of a table show.
 *
 * @param preamble the number of lines above the first record: any title, and the header
 * @param header the names of the columns; none if the field is given by its number and no header shows
 * @param column the index of the field
 */
record TableLayout(char separator, int preamble, List<String> header, int width, int column) {
    static final int MOST_COLUMNS = 16_384;

    private static final int MOST_TITLE_LINES = 10;

    /** Finds the separator and the row under which the field is a column of most records. */
    static TableLayout of(DocumentFormat.Input input, List<String> lines) {
        String field = Objects.requireNonNullElse(input.field(), "");
        int number = field.matches("[1-9]\\d{0,4}") ? Integer.parseInt(field) : 0;
        String separators = (input.extension().equals("tsv") ? "\t" : ",") + CsvFormat.SEPARATORS;
        TableLayout best = null;
        TableLayout usual = null;
        int bestRows = -1;
        int usualScore = -1;
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            List<Integer> widths = CsvFormat.widths(String.join("", lines), separator);
            Csv csv = new Csv(separator, MOST_COLUMNS);
            int start = 0;
            while (start < Math.min(lines.size(), MOST_TITLE_LINES)) {
                int end = recordEnd(lines, start, separator);
                List<String> names = names(csv, separator, String.join("", lines.subList(start, end)));
                int rows = names.size() == 1 ? 0 : Collections.frequency(widths, names.size());
                int column = input.field() == null || (number > 0 && number <= names.size()) ? -1 : find(names, field);
                if (column >= 0 && rows > bestRows) {
                    best = new TableLayout(separator, end, names, names.size(), column);
                    bestRows = rows;
                }
                // One stray separator among lines that have none makes no header.
                boolean isStray = start > 0 && rows == 1 && Collections.frequency(widths, 1) > 2;
                // A spreadsheet fills the row of a title with empty cells.
                boolean isTitle = rows > 0 && String.join("", names).equals(names.get(0));
                int score = 2 * rows - (isTitle ? 1 : 0);
                if (score > usualScore
                        && !isStray
                        && !String.join("", names).isEmpty()
                        && !lines.get(start).startsWith("sep=")) {
                    usual = new TableLayout(separator, end, names, names.size(), -1);
                    usualScore = score;
                }
                start = end;
            }
        }
        if (best != null) {
            return best;
        }
        if (usual == null || number == 0 || number > usual.width) {
            throw Fields.missing(input, "column", usual == null ? List.of() : usual.header);
        }
        return hasHeader(input, usual, lines)
                ? new TableLayout(usual.separator, usual.preamble, usual.header, usual.width, number - 1)
                : new TableLayout(usual.separator, 0, List.of(), usual.width, number - 1);
    }

    /** A header shows by a usual name, or by words above a column of numbers or dates. */
    private static boolean hasHeader(DocumentFormat.Input input, TableLayout layout, List<String> lines) {
        if (layout.header.stream().anyMatch(Fields::isUsual)) {
            return true;
        } else if (layout.header.stream().anyMatch(TableLayout::startsAsNumber)) {
            return false;
        }
        Csv csv = new Csv(layout.separator, MOST_COLUMNS);
        List<List<String>> rows = new ArrayList<>();
        int start = layout.preamble;
        while (start < lines.size()) {
            int end = recordEnd(lines, start, layout.separator);
            rows.add(names(csv, layout.separator, String.join("", lines.subList(start, end))));
            start = end;
        }
        rows.removeIf(row -> row.size() != layout.width || String.join("", row).isEmpty());
        boolean shows = IntStream.range(0, layout.width)
                .anyMatch(column -> 2
                                * rows.stream()
                                        .filter(row -> startsAsNumber(row.get(column)))
                                        .count()
                        > rows.size());
        if (!shows) {
            input.warn(input.name() + ": the first row is read as a record; if it is a header, give the column's name");
        }
        return shows;
    }

    private static boolean startsAsNumber(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        return first < cell.length() && Character.isDigit(cell.charAt(first));
    }

    /** Tells whether a field is a number, or a cell in one of the first lines. */
    static boolean mayHave(String field, String head) {
        return field.matches("\\d+")
                || head.lines()
                        .limit(MOST_TITLE_LINES)
                        .flatMap(line -> Stream.of(line.split("[\"" + CsvFormat.SEPARATORS + "]", -1)))
                        .anyMatch(cell -> folded(cell).equals(folded(field)));
    }

    /** A heading may hold a line break. */
    private static int recordEnd(List<String> lines, int start, char separator) {
        Framing record = new Framing(separator);
        int end = start;
        do {
            record.add(lines.get(end++));
        } while (record.isOpen() && end < lines.size());
        return record.isOpen() || record.hasStrayQuote() ? start + 1 : end;
    }

    private static List<String> names(Csv csv, char separator, String row) {
        Framing framing = new Framing(separator);
        framing.add(row);
        String content = row.substring(0, Fields.contentLength(row));
        return framing.isOpen() || framing.hasStrayQuote()
                ? csv.splitLiterally(content)
                : csv.cells(content, framing.isPadded()).stream()
                        .map(Blanks::trim)
                        .toList();
    }

    private static int find(List<String> names, String field) {
        int exact = names.indexOf(field);
        return exact >= 0
                ? exact
                : names.stream().map(TableLayout::folded).toList().indexOf(folded(field));
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
