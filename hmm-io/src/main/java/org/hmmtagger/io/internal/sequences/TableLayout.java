package org.hmmtagger.io.internal.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.io.internal.text.Blanks;

/** Finds the separator, the header and the first row of a table in its head. */
final class TableLayout {
    /** The first that a table has is its own, since a comma may also be a decimal mark. */
    static final String SEPARATORS = "\t;,|";

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d+(,\\d+([eE][-+]?\\d+)?)?");

    private static final Pattern MISTYPED = Pattern.compile("[-+−.]?\\d\\S*");

    /** A matrix wider than this, and than it is long, more likely has a sequence on each line. */
    private static final int WIDEST_SHORT_TABLE = 8;

    private static final int MOST_SUBHEADINGS = 3;

    private final Reading reading;
    private final List<String> lines;

    /** The indexes of the lines that are not blank. */
    private final int[] filled;

    final RowCutter cutter;
    private final List<List<String>> cells;

    /** The most common number of cells. */
    private final int width;

    /** The index of the header among the filled lines, or -1. */
    private final int header;

    private final int firstRow;

    /** Empty without a header. */
    final List<String> headings;

    /** The head must have a line that is not blank. */
    TableLayout(Head head, Reading reading) {
        this.reading = reading;
        lines = head.lines();
        filled = IntStream.range(0, lines.size())
                .filter(i -> !Blanks.trim(lines.get(i)).isEmpty())
                .toArray();
        List<String> texts = Arrays.stream(filled).mapToObj(lines::get).toList();
        cutter = new RowCutter(reading.separator != null ? reading.separator : separator(texts));
        cells = texts.stream().map(cutter::cutAnyway).toList();
        width = laterHalf(cells).stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        // A title may be just the name of a column, so the fullest such line is taken.
        int named = IntStream.range(0, cells.size())
                .filter(i -> hasWantedNames(headings(i)))
                .boxed()
                .max(Comparator.comparingLong(i ->
                        cells.get(i).stream().filter(cell -> !cell.isEmpty()).count()))
                .orElse(-1);
        int numbers = named < 0 ? firstOfNumbers() : -1;
        header =
                named >= 0 ? named : hasNumberedHeader() ? 0 : numbers >= 0 ? headerBefore(numbers) : headerOfSymbols();
        firstRow = header >= 0 ? endOfSubheadings() : firstWithGapBefore(Math.max(numbers, 0));
        headings = header < 0 ? List.of() : withRowNames(headings(header));
    }

    private static <T> List<T> laterHalf(List<T> items) {
        return items.subList(items.size() / 2, items.size());
    }

    private static <T> boolean most(List<T> items, Predicate<T> test) {
        return 2 * items.stream().filter(test).count() > items.size();
    }

    private boolean isValue(String cell) {
        return CellNumbers.isGap(cell, reading) || CellNumbers.isNumber(cell);
    }

    /** A single column gets the semicolon if its numbers have commas. */
    private char separator(List<String> texts) {
        List<String> later = laterHalf(texts);
        RowCutter blanks = new RowCutter(' ');
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            RowCutter trial = new RowCutter(candidate);
            if (candidate == ',' && isColumnOfDecimalCommas(texts)) {
                return ';';
            }
            if (candidate == ','
                    && most(
                            later,
                            line -> Blanks.occurIn(line.strip())
                                    && blanks.cutAnyway(line).stream().allMatch(this::isValue))) {
                return ' ';
            }
            if (most(later, line -> trial.cutAnyway(line).size() > 1)) {
                return candidate;
            }
        }
        if (texts.stream().anyMatch(line -> blanks.cutAnyway(line).size() > 1)
                && texts.stream()
                        .allMatch(line -> blanks.cutAnyway(line).stream().allMatch(this::isValue))) {
            return ' ';
        }
        boolean spaced = most(later, line -> blanks.cutAnyway(line).size() > 1)
                && (reading.family != null || !reading.columns.isEmpty() || reading.by != null)
                && texts.stream().noneMatch(line -> hasWantedNames(List.of(line.strip())));
        return spaced ? ' ' : ',';
    }

    /** Such numbers are told from two columns by a header, or some rows, without a comma. */
    private boolean isColumnOfDecimalCommas(List<String> texts) {
        List<String> rows = texts.stream()
                .map(Blanks::trim)
                .dropWhile(DECIMAL_COMMA.asMatchPredicate().negate())
                .toList();
        List<String> withHeader = texts.subList(Math.max(0, texts.size() - rows.size() - 1), texts.size());
        return rows.stream().anyMatch(line -> line.contains(","))
                && most(rows, line -> DECIMAL_COMMA.matcher(line).matches() || CellNumbers.isGap(line, reading))
                && (!withHeader.get(0).contains(",")
                        || (withHeader.size() == rows.size() && rows.stream().anyMatch(line -> !line.contains(","))))
                && reading.wantedColumns().size() < 2
                && reading.by == null;
    }

    private List<String> headings(int index) {
        List<String> row = new ArrayList<>(cells.get(index));
        // NumPy writes the header as a comment.
        if (row.size() > 1 && row.get(0).equals("#") && cutter.separator == ' ') {
            row.remove(0);
        } else if (!row.isEmpty() && row.get(0).startsWith("# ")) {
            row.set(0, row.get(0).substring(2));
        }
        return row;
    }

    /** R leaves out the heading of the row names. */
    private List<String> withRowNames(List<String> names) {
        boolean likeR = cutter.separator == ' '
                || cutter.separator == '\t'
                || lines.get(filled[header]).startsWith("\"");
        return likeR
                        && !rows().isEmpty()
                        && rows().stream()
                                .allMatch(row -> row.size() == names.size() + 1
                                        && !row.get(names.size()).isEmpty())
                ? Stream.concat(Stream.of(""), names.stream()).toList()
                : names;
    }

    private boolean hasWantedNames(List<String> row) {
        List<String> wanted = Stream.concat(
                        reading.wantedColumns().stream(),
                        Stream.of(reading.by, reading.labels).filter(Objects::nonNull))
                .toList();
        // A number may be a column's place, and would be found in the data.
        return wanted.stream().anyMatch(name -> !CellNumbers.isNumber(name))
                && wanted.stream().allMatch(name -> ColumnChoice.indexIn(row, name) >= 0);
    }

    /** Over columns with no name, pandas writes 0, 1 and so on, and nothing over its index. */
    private boolean hasNumberedHeader() {
        List<String> first = cells.get(0);
        return width > 1
                && cells.size() > 2
                && first.size() == width
                && IntStream.range(0, width).allMatch(i -> first.get(i).equals(i == 0 ? "" : String.valueOf(i - 1)))
                && cells.stream()
                                .map(row -> row.stream().findFirst())
                                .distinct()
                                .count()
                        == cells.size();
    }

    /** Loggers and exports put units or tickers under the header. One word among numbers is more likely an error. */
    private int endOfSubheadings() {
        int end = header + 1;
        while (reading.family != null
                && end < Math.min(cells.size() - 1, header + 1 + MOST_SUBHEADINGS)
                && isSubheading(end, end == header + 1 ? 2 : 1)) {
            end++;
        }
        return end;
    }

    /** Such a line has words, which are not those of the rows, and nothing like a number or a date. */
    private boolean isSubheading(int index, int leastWords) {
        List<String> words = cells.get(index).stream()
                .filter(cell -> !CellNumbers.isGap(cell, reading))
                .toList();
        return words.size() >= leastWords
                && words.stream()
                        .noneMatch(MISTYPED.asPredicate().and(cell -> !Character.isLetter(cell.codePointAt(0))))
                && cells.stream().skip(index + 1L).flatMap(List::stream).noneMatch(words::contains);
    }

    /** Returns the number of the first line under the header that is no row, or 0. */
    int subheading() {
        return header >= 0 && firstRow > header + 1 ? filled[header + 1] + 1 : 0;
    }

    /** Rows of missing or mistyped cells may come before the first number. */
    private int firstWithGapBefore(int row) {
        Predicate<String> ofRow = cell -> (isValue(cell) && (width == 1 || !cell.isEmpty()))
                || (width == 1 && MISTYPED.matcher(cell).matches());
        return IntStream.range(0, row)
                .filter(i ->
                        cells.get(i).size() == width && cells.get(i).stream().anyMatch(ofRow))
                .findFirst()
                .orElse(row);
    }

    /** Returns the first line with a number where most rows have one, or -1. */
    private int firstOfNumbers() {
        List<List<String>> later =
                laterHalf(cells).stream().filter(row -> row.size() == width).toList();
        int[] numeric = IntStream.range(0, width)
                .filter(column ->
                        holdsNumbers(later.stream().map(row -> row.get(column)).toList()))
                .toArray();
        return IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).size() == width
                        ? Arrays.stream(numeric)
                                .anyMatch(column ->
                                        CellNumbers.isNumber(cells.get(i).get(column)))
                        : numeric.length > 0 && cells.get(i).stream().allMatch(CellNumbers::isNumber))
                .findFirst()
                .orElse(-1);
    }

    boolean holdsNumbers(List<String> column) {
        return most(
                column.stream()
                        .filter(cell -> !CellNumbers.isGap(cell, reading))
                        .toList(),
                CellNumbers::isNumber);
    }

    /** The header is the line with the most different words, and of equals the last. */
    private int headerBefore(int row) {
        int best = -1;
        long most = 1;
        for (int i = 0; i < row; i++) {
            List<String> names = headings(i);
            long words = names.stream()
                    .filter(cell -> !CellNumbers.isGap(cell, reading) && Character.isLetter(cell.codePointAt(0)))
                    .distinct()
                    .count();
            if (words >= most && names.size() >= width - 1 && names.size() <= width) {
                best = i;
                most = words;
            }
        }
        return best;
    }

    /** With no numbers to go by, the first line is the header unless its cells occur again. */
    private int headerOfSymbols() {
        int first = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).size() == width)
                .findFirst()
                .orElse(0);
        List<String> names = cells.get(first);
        boolean isData = names.stream().anyMatch(reading::isSymbol)
                || names.stream().allMatch(this::isValue)
                || cells.stream()
                        .skip(first + 1L)
                        .anyMatch(row -> row.size() == width
                                && IntStream.range(0, width)
                                        .anyMatch(column -> !names.get(column).isEmpty()
                                                && row.get(column).equals(names.get(column))));
        return isData ? -1 : first;
    }

    /** Returns the rows of the head. */
    List<List<String>> rows() {
        return cells.subList(firstRow, cells.size());
    }

    int width() {
        return header < 0 ? width : headings.size();
    }

    /** Returns the header as it was written, or the empty string. */
    String header() {
        return header < 0 ? "" : lines.get(filled[header]);
    }

    /** Returns the number of the last line before the rows. */
    int linesAbove() {
        return header >= 0 ? filled[firstRow - 1] + 1 : filled[firstRow];
    }

    /** Returns the number of the last line of the title if it fills every column, as a header or a row would; else 0. */
    int doubtfulTitle() {
        int last = (header >= 0 ? header : firstRow) - 1;
        boolean adjacent = last >= 0 && filled[last] + 1 == filled[last + 1];
        return adjacent
                        && cells.get(last).stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                == width
                ? filled[last] + 1
                : 0;
    }

    /** Tells whether two columns of whole numbers might be one with decimal commas. */
    boolean mayHaveDecimalCommas() {
        return cutter.separator == ','
                && Arrays.stream(filled)
                        .allMatch(
                                i -> DECIMAL_COMMA.matcher(lines.get(i).strip()).matches());
    }

    /** Tells whether there are only numbers, in lines that are too uneven, few or long to be rows. */
    boolean looksLikeSequences() {
        boolean even = 5 * rows().stream().filter(row -> row.size() == width).count() >= 4L * rows().size();
        return isBareMatrix() && (!even || rows().size() == 1 || width > Math.max(WIDEST_SHORT_TABLE, rows().size()));
    }

    /** Tells whether there are several cells on a line, and these are numbers or there is no second line. */
    boolean isBareMatrix() {
        boolean numbers = most(cells.stream().flatMap(List::stream).toList(), this::isValue)
                && cells.get(0).stream().limit(2).allMatch(this::isValue);
        return header < 0
                && firstRow == 0
                && cells.stream().anyMatch(row -> row.size() > 1)
                && (numbers || cells.size() == 1);
    }
}
