package org.hmmtagger.io.internal.hmm;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Csv;
import org.hmmtagger.io.internal.text.Lines;

/** Finds the labelled numbers in a CSV or TSV file, past titles, empty rows, margins, remarks and totals. */
public final class Grid {
    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand )?totals?|sum|Σ|合计|总计|合計|總計");

    private static final Pattern REMARKS =
            Pattern.compile("(?iu)(remark|note|comment|description|source)s?|bemerkung(en)?|kommentar|备注|備註|说明|說明");
    private static final Pattern CORNER = Pattern.compile("(?iu)(state|tag|word|symbol)s?|(from|to)(\\W.*)?");

    /**
     * Words, also after a mark or a number, as in "* guessed" and "10 days of data". Not what a spreadsheet makes of a
     * number: 5-Jan, 5 Jan 2020, Jan-05, #DIV/0!, NaN.
     */
    private static final Pattern PROSE = Pattern.compile(
            "(?iu)(?![-+]?(nan?|n/a|inf(inity)?|\\p{L}{3}-\\d+)$)([^\\p{L}\\d#]*+|\\S++ \\p{L}++ )\\p{L}.*");

    private record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        Row without(int column) {
            List<String> rest = new ArrayList<>(cells);
            rest.remove(column);
            return new Row(line, rest);
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    private final String source;
    private final List<Row> rows;
    private final SheetNumbers numbers;

    private Grid(Reader in, String source, Consumer<String> notes) throws IOException {
        this.source = source;
        List<String> text = new ArrayList<>();
        Lines lines = new Lines(in, source, false);
        while (lines.next()) {
            text.add(lines.text());
        }
        rows = withoutMargins(cut(text, separator(text)));
        if (rows.isEmpty()) {
            throw new BadInputException(source + ": there is no table; separate cells by commas, semicolons or tabs");
        }
        numbers = new SheetNumbers(rows.stream().flatMap(row -> row.cells.stream()));
        dropRemarks(notes);
    }

    private void dropRemarks(Consumer<String> notes) {
        int last = rows.get(0).cells.size() - 1;
        Row head = rows.get(0);
        if (last > 1 && !head.cell(0).isEmpty() && head.cell(last).isEmpty()) {
            // Either the corner is left out, as R does, or the last column has no heading.
            if (REMARKS.matcher(head.cell(last - 1)).matches()) {
                rows.set(0, new Row(head.line, shifted(head, "").cells.subList(0, last + 1)));
            } else if (!CORNER.matcher(head.cell(0)).matches() && Double.isNaN(numbers.parse(head.cell(1)))) {
                return;
            }
        }
        for (int column = last; column > 0 && rows.get(0).cells.size() > 2; column--) {
            if (holdsRemarks(column)) {
                String heading = rows.get(0).cell(column);
                notes.accept(
                        source + ": skipped a column of remarks" + (heading.isEmpty() ? "" : ", '" + heading + "'"));
                int dropped = column;
                rows.replaceAll(row -> row.without(dropped));
            }
        }
    }

    /** A column with a number in it is no remark, but has a typing error; unless its heading says otherwise. */
    private boolean holdsRemarks(int column) {
        List<String> filled = rows.stream()
                .skip(1)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .toList();
        if (REMARKS.matcher(rows.get(0).cell(column)).matches()) {
            // With nothing under it, "note" or "source" may well be a symbol.
            return filled.isEmpty()
                    ? rows.get(0).cell(column).matches("(?i)remarks|notes|comments")
                    : filled.stream().anyMatch(cell -> Double.isNaN(numbers.parse(cell)));
        }
        return !filled.isEmpty() && filled.stream().allMatch(PROSE.asMatchPredicate());
    }

    /** Reads a table with a row of labels above it and a column of labels to its left. */
    public static Sheet table(Reader in, String source, Consumer<String> notes) throws IOException {
        return new Grid(in, source, notes).labelled();
    }

    /** Reads a number for each label, laid out down or across, and returns them as one row. */
    public static Sheet vector(Reader in, String source, Consumer<String> notes) throws IOException {
        Grid grid = new Grid(in, source, notes);
        List<Row> rows = grid.rows;
        Row last = rows.get(rows.size() - 1);
        if (rows.size() == 2 && last.cells.stream().noneMatch(cell -> Double.isNaN(grid.numbers.parse(cell)))) {
            if (rows.get(0).cells.size() > 2
                    || Double.isNaN(grid.numbers.parse(rows.get(0).cell(1)))) {
                rows.replaceAll(row -> shifted(row, "P"));
            }
        }
        if (last.cells.size() <= 2
                && !Double.isNaN(grid.numbers.parse(rows.get(0).cell(1)))
                && rows.get(0).cells.size() <= 2) {
            rows.add(0, new Row(0, List.of("", "P")));
        }
        Sheet sheet = grid.labelled();
        if (sheet.columns().size() > 1 && sheet.rows().size() > 1) {
            throw new BadInputException(source + ": expected one number for each state, in a row or a column");
        }
        return sheet.columns().size() == 1 ? sheet.transposed() : sheet;
    }

    /** The separator is the first that cuts most lines; one that is only part of a label or number cuts few. */
    private static char separator(List<String> lines) {
        List<String> sample = lines.subList(0, Math.min(lines.size(), 50));
        long[] cutLines = "\t;,|"
                .chars()
                .mapToLong(separator -> cut(sample, (char) separator).stream()
                        .filter(row -> row.cells.size() > 1)
                        .count())
                .toArray();
        long most = Arrays.stream(cutLines).max().orElse(0);
        int choice = 0;
        while (cutLines[choice] < most && (cutLines[choice] < 2 || 2 * cutLines[choice] <= most)) {
            choice++;
        }
        return "\t;,|".charAt(choice);
    }

    private static List<Row> cut(List<String> lines, char separator) {
        Csv csv = new Csv(separator, Integer.MAX_VALUE);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            // A lone quote may be a symbol.
            List<String> cells = csv.split(lines.get(i));
            rows.add(new Row(i + 1, cells == null ? csv.splitLiterally(lines.get(i)) : cells));
        }
        return rows;
    }

    /** Drops empty rows and columns, and the lines of one cell above and below the table. */
    private static List<Row> withoutMargins(List<Row> all) {
        List<Row> rows = new ArrayList<>(all);
        rows.removeIf(row -> row.filled() == 0);
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled() > 1)
                .findFirst()
                .orElse(rows.size());
        // The head of a table of one column has one cell too, but not in the column of the labels.
        if (first > 0 && first < rows.size() && rows.get(first).filled() == 2) {
            List<String> cells = rows.get(first).cells;
            int last = IntStream.range(0, cells.size())
                    .filter(i -> !cells.get(i).isEmpty())
                    .max()
                    .orElse(0);
            first -= rows.get(first - 1).cell(last).isEmpty() ? 0 : 1;
        }
        int end = rows.size();
        while (end > first + 1 && rows.get(end - 1).filled() == 1 && isNote(rows.get(end - 1), rows.get(end - 2))) {
            end--;
        }
        List<Row> table = rows.subList(first, end);
        int width = table.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
        int[] used = IntStream.range(0, width)
                .filter(column ->
                        table.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toArray();
        List<Row> result = new ArrayList<>();
        for (Row row : table) {
            result.add(new Row(row.line, Arrays.stream(used).mapToObj(row::cell).toList()));
        }
        return result;
    }

    /** A label directly under the table is a row of zeros; a note stands apart, has no separator or has several words. */
    private static boolean isNote(Row row, Row above) {
        return row.line > above.line + 1 || row.cells.size() == 1 || Blanks.occurIn(String.join("", row.cells));
    }

    private static Row shifted(Row row, String first) {
        List<String> cells = new ArrayList<>(row.cells);
        cells.add(0, first);
        return new Row(row.line, cells);
    }

    private Sheet labelled() {
        Row head = rows.get(0);
        int width = head.cells.size();
        if (!head.cell(0).isEmpty() && head.cell(width - 1).isEmpty()) {
            // R leaves out the corner.
            head = shifted(head, "");
        }
        List<Row> body = rows.subList(1, rows.size());
        if (body.isEmpty()) {
            throw BadInputException.at(source, head.line, "there are no numbers under the labels");
        }
        List<String> columns = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int column = 1; column < width; column++) {
            columns.add(label(head, column, seen));
        }
        seen.clear();
        List<String> labels = new ArrayList<>();
        double[][] cells = new double[body.size()][width - 1];
        for (Row row : body) {
            for (int column = 1; column < width; column++) {
                double value = numbers.parse(row.cell(column));
                if (Double.isNaN(value)) {
                    throw BadInputException.at(
                            source,
                            row.line,
                            "'" + row.cell(column) + "' under '" + head.cell(column)
                                    + "' is not a number of at least 0");
                }
                cells[labels.size()][column - 1] = value;
            }
            labels.add(label(row, 0, seen));
        }
        Sheet sheet = new Sheet(source, head.cell(0), labels, columns, cells);
        return withoutTotals(withoutTotals(sheet).transposed()).transposed();
    }

    private String label(Row row, int column, Set<String> seen) {
        String label = row.cell(column);
        if (label.length() > 1 && label.startsWith("\"") && label.indexOf('"', 1) < 0) {
            throw BadInputException.at(source, row.line, "a quote is not closed; a label cannot span lines");
        }
        if (label.isEmpty() || !seen.add(label)) {
            String fault = label.isEmpty() ? "a label is missing" : "the label '" + label + "' occurs twice";
            throw BadInputException.at(
                    source, row.line, fault + "; the first row and the first column must name the states or symbols");
        }
        return label;
    }

    /** A last row named like a total is one only if it adds up, as "total" may also be a symbol. */
    private static Sheet withoutTotals(Sheet sheet) {
        int last = sheet.rows().size() - 1;
        if (last == 0 || !TOTAL.matcher(sheet.rows().get(last)).matches()) {
            return sheet;
        }
        double[][] above = Arrays.copyOf(sheet.cells(), last);
        boolean addsUp = IntStream.range(0, sheet.columns().size()).allMatch(column -> {
            double total = sheet.cells()[last][column];
            double sum = Arrays.stream(above).mapToDouble(row -> row[column]).sum();
            return Math.abs(sum - total) <= 0.01 * total
                    || TOTAL.matcher(sheet.columns().get(column)).matches();
        });
        return addsUp
                ? new Sheet(sheet.source(), sheet.corner(), sheet.rows().subList(0, last), sheet.columns(), above)
                : sheet;
    }
}
