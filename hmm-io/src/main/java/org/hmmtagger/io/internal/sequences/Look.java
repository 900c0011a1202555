package org.hmmtagger.io.internal.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.internal.Symbols;
import org.jspecify.annotations.Nullable;

/** What data looks like that is about to be fitted as lines of symbols, and is something else. */
public enum Look {
    TABLE,
    /** Such as {@code H,T,H}. */
    SEPARATED,
    /** Such as {@code New York,Boston} or {@code a|b c}: blanks or marks may be what separates. */
    MARKED,
    ONE_A_LINE,
    /** Such as {@code GATTACA}. */
    JOINED,
    REAL_NUMBERS,
    /** Decimals that recur as symbols do: half stars, codes, or the squares {@code 1,2 2,2}. */
    LEVELS,
    /** More different whole numbers than a die or a scale of grades has. */
    COUNTS;

    private static final Pattern ATTACHED = Pattern.compile("(?<=[^\\s,;|])[,;|](?=\\s*\\S)");
    private static final Pattern BARE_BLANK = Pattern.compile("[^\\s,;|]\\s++[^\\s,;|]");
    private static final int MOST_CATEGORIES = 20;
    private static final int LEAST_JOINED = 5;

    /** Where symbols occur so often on average, they are an alphabet, and a first word that never recurs is a heading. */
    private static final int ROWS_OF_EACH = 10;

    /** Tells whether the data may well be the symbols that it is read as. */
    public boolean isDoubtful() {
        return this == MARKED || this == LEVELS || this == COUNTS;
    }

    /** Judges the layout of lines that are not blank. */
    static @Nullable Look ofLines(List<String> lines, @Nullable Character separator) {
        if (lines.isEmpty()) {
            return null;
        }
        List<List<String>> tokens = lines.stream()
                .map(line -> Symbols.split(separator == null ? line : line.replace(separator, ' ')))
                .toList();
        long separated = IntStream.range(0, lines.size())
                .filter(i -> 2 * ATTACHED.matcher(lines.get(i)).results().count()
                        >= tokens.get(i).size())
                .count();
        // Such as the squares 1,2 2,2 2,3: there, blanks separate, and the marks belong to the symbols.
        boolean compounds = tokens.stream().anyMatch(line -> line.size() > 1)
                && tokens.stream().flatMap(List::stream).allMatch(ATTACHED.asPredicate());
        if (separator == null && 2 * separated > lines.size() && !compounds) {
            String last = lines.get(lines.size() - 1);
            RowCutter cutter = new RowCutter((char) TableLayout.SEPARATORS
                    .chars()
                    .filter(c -> last.indexOf(c) >= 0)
                    .findFirst()
                    .orElse(','));
            List<List<String>> cells = lines.stream().map(cutter::cutAnyway).toList();
            if (hasHeader(cells)) {
                return TABLE;
            }
            if (areDecimals(cells.stream().flatMap(List::stream).toList())) {
                return REAL_NUMBERS;
            }
            return lines.stream().anyMatch(BARE_BLANK.asPredicate()) ? MARKED : SEPARATED;
        }
        if (tokens.stream().allMatch(line -> line.size() == 1)) {
            if (hasHeading(lines)) {
                return TABLE;
            }
            boolean joined = lines.stream().allMatch(line -> line.length() >= LEAST_JOINED && !line.contains("/"))
                    && Set.copyOf(lines).size() == lines.size()
                    && !areDecimals(lines);
            return joined ? JOINED : lines.size() > 1 ? ONE_A_LINE : null;
        }
        boolean tabs = lines.stream().allMatch(line -> line.contains("\t"));
        boolean numbers = tokens.get(tokens.size() - 1).stream().anyMatch(CellNumbers::isNumber)
                && tokens.get(0).stream().noneMatch(CellNumbers::isNumber);
        return lines.size() > 2 && (tabs || numbers || separator != null) && hasHeader(tokens) ? TABLE : null;
    }

    /** A single column's heading occurs once, and is a word above numbers or is longer than the few symbols below. */
    private static boolean hasHeading(List<String> lines) {
        String first = lines.get(0);
        Set<String> rest = Set.copyOf(lines.subList(1, lines.size()));
        if (rest.isEmpty() || rest.contains(first) || CellNumbers.isNumber(first) || first.contains("/")) {
            return false;
        }
        boolean few = 2 * rest.size() < lines.size();
        return rest.stream().allMatch(CellNumbers::isNumber)
                || (few && rest.stream().allMatch(symbol -> symbol.length() < first.length()))
                || (first.length() > 1 && lines.size() > ROWS_OF_EACH * rest.size());
    }

    /** A header is as wide as the rows, has no number, is not labelled symbols, and none of its cells occurs again. */
    private static boolean hasHeader(List<List<String>> rows) {
        int width = rows.get(rows.size() - 1).size();
        List<List<String>> table =
                rows.stream().dropWhile(row -> row.size() != width).toList();
        Set<String> names =
                table.get(0).stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        return table.size() > Math.max(1, rows.size() / 2)
                && names.stream().noneMatch(CellNumbers::isNumber)
                && !names.stream().allMatch(name -> name.contains("/"))
                && 10 * table.stream().filter(row -> row.size() == width).count() >= 9L * table.size()
                && table.stream().skip(1).flatMap(List::stream).noneMatch(names::contains);
    }

    private static boolean areDecimals(List<String> symbols) {
        Look look = ofSymbols(symbols);
        return look == REAL_NUMBERS || look == LEVELS;
    }

    /** Judges some symbols, with their repeats. */
    public static @Nullable Look ofSymbols(List<String> symbols) {
        List<String> given =
                symbols.stream().filter(symbol -> !CellNumbers.isGap(symbol)).toList();
        double[] numbers = given.stream()
                .mapToDouble(CellNumbers.POINTS::parse)
                .filter(x -> !Double.isNaN(x))
                .toArray();
        if (4 * numbers.length < 3 * given.size()) {
            return null;
        }
        long distinct = Arrays.stream(numbers).distinct().count();
        if (Arrays.stream(numbers).allMatch(x -> x == Math.rint(x))) {
            return distinct > MOST_CATEGORIES ? COUNTS : null;
        }
        boolean recur = numbers.length >= distinct * (distinct > MOST_CATEGORIES ? ROWS_OF_EACH : 2);
        boolean pairs = given.stream().noneMatch(symbol -> symbol.contains(".") || symbol.endsWith("%"));
        return recur || pairs ? LEVELS : REAL_NUMBERS;
    }
}
