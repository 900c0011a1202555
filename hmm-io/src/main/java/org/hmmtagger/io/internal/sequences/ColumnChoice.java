package org.hmmtagger.io.internal.sequences;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.internal.Suggestions;

/** Which columns of a table hold the observations, the name of the sequence, the known state and the time. */
final class ColumnChoice {
    private static final Pattern COUNTER = Pattern.compile(
            "(?iu)(.*[ _.-])?(|t|n|no|id|index|row|step|frame|seq|sequence|time|timestamp|date|datetime|day|week|month|year"
                    + "|datum|zeit|jahr|日期|时间|年份?)|unnamed.*");
    private static final int LEAST_EVEN_STEPS = 5;

    private final TableLayout table;
    private final Reading reading;
    private final String source;

    /** The headings, with x1, x2 and so on where there is none. */
    final List<String> names;

    final int[] observed;

    /** Each of these is -1 if there is no such column. */
    final int by;

    final int labels;
    final int caption;

    ColumnChoice(TableLayout table, Reading reading, String source) {
        this.table = table;
        this.reading = reading;
        this.source = source;
        names = IntStream.range(0, table.width())
                .mapToObj(i -> heading(i).isEmpty() ? "x" + (i + 1) : heading(i))
                .toList();
        by = reading.by == null ? -1 : find(reading.by);
        labels = reading.labels == null ? -1 : find(reading.labels);
        observed = choose(IntStream.range(0, names.size())
                .filter(i -> i != by
                        && i != labels
                        && (!heading(i).isEmpty()
                                || table.headings.isEmpty()
                                || cells(i).stream().anyMatch(cell -> !cell.isEmpty())))
                .toArray());
        checkCount();
        caption = IntStream.range(0, names.size())
                .filter(i -> i != by && i != labels && Arrays.stream(observed).noneMatch(column -> column == i))
                .filter(i -> isCounter(i)
                        || (!table.holdsNumbers(cells(i))
                                && cells(i).stream().allMatch(cell -> cell.matches(".*\\d.*"))
                                && Set.copyOf(cells(i)).size() > cells(i).size() / 2))
                .filter(i -> IntStream.range(1, Math.min(3, cells(i).size()))
                        .noneMatch(t -> cells(i).get(t).equals(cells(i).get(t - 1))))
                // The week of the year tells no row from the others.
                .filter(i -> by >= 0 || Set.copyOf(cells(i)).size() > cells(i).size() / 2)
                .findFirst()
                .orElse(-1);
    }

    /** Returns the place of a name among headings, if need be in another case or composition of accents, or -1. */
    static int indexIn(List<String> headings, String name) {
        int exact = headings.indexOf(name);
        return exact >= 0
                ? exact
                : headings.stream().map(ColumnChoice::folded).toList().indexOf(folded(name));
    }

    static String folded(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private String heading(int column) {
        return column < table.headings.size() ? table.headings.get(column) : "";
    }

    /** Returns the head's cells of a column. */
    List<String> cells(int column) {
        return table.rows().stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
    }

    private int find(String name) {
        int index = indexIn(names, name);
        if (index < 0 && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (index < 0) {
            boolean ofModel =
                    reading.columns.isEmpty() && reading.wantedColumns().contains(name);
            BadInputException fault =
                    fault("there is no column '" + name + "'" + (ofModel ? ", which the model has," : "") + " among "
                            + listed(IntStream.range(0, names.size()).toArray())
                            + (ofModel ? "; name those to read in place of the model's" : ""));
            throw ofModel ? fault.withRemedy(Choices.COLUMNS, "") : fault;
        }
        return index;
    }

    private int[] choose(int[] free) {
        List<String> wanted = reading.wantedColumns();
        if (reading.columns.isEmpty() && table.headings.isEmpty() && free.length == wanted.size()) {
            return free;
        }
        if (!wanted.isEmpty()) {
            return wanted.stream().mapToInt(this::find).toArray();
        }
        int[] fitting = Arrays.stream(free)
                .filter(i -> reading.family == null
                        ? reading.names == null || cells(i).stream().anyMatch(reading::isSymbol)
                        : table.holdsNumbers(cells(i)))
                .toArray();
        int[] varying = Arrays.stream(fitting).filter(i -> !isCounter(i)).toArray();
        int[] chosen = free.length == 1 ? free : varying.length > 0 ? varying : fitting;
        if (chosen.length == 0 || (reading.family == null && chosen.length > 1)) {
            throw fault((reading.family == null
                                    ? "name the column of symbols, among "
                                    : "no column holds mostly numbers; name those to read, among ")
                            + listed(free))
                    .withRemedy(Choices.COLUMNS, "");
        }
        if (chosen.length < free.length) {
            int[] rest = Arrays.stream(free)
                    .filter(i -> Arrays.binarySearch(chosen, i) < 0)
                    .toArray();
            new Remedy(Choices.COLUMNS, "")
                    .warn(
                            reading.warnings,
                            source + ": reading " + listed(chosen) + " and leaving out " + listed(rest)
                                    + "; other columns can be named");
        }
        return chosen;
    }

    /** A year or a row's number rises by even steps, or has a name that says what it is and seldom falls. */
    private boolean isCounter(int column) {
        double[] values =
                cells(column).stream().mapToDouble(CellNumbers.POINTS::parse).toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray();
        long rising = Arrays.stream(steps).filter(step -> step >= 0).count();
        long falling = Arrays.stream(steps).filter(step -> step <= 0).count();
        boolean named =
                !table.headings.isEmpty() && COUNTER.matcher(heading(column)).matches();
        return (named && steps.length > 0 && 5 * Math.max(rising, falling) >= 4L * steps.length)
                || (steps.length >= LEAST_EVEN_STEPS
                        && steps[0] > 0
                        && Arrays.stream(steps).allMatch(step -> Math.abs(step - steps[0]) < 1e-6 * steps[0]));
    }

    private void checkCount() {
        if (reading.family == null && observed.length > 1) {
            throw fault("a model of symbols reads one column, not " + observed.length + "; for numbers, name a family")
                    .withRemedy(Choices.EMISSION, "gaussian");
        }
        if (reading.family != null && reading.names != null && observed.length != reading.names.size()) {
            throw fault("the model has " + reading.names.size() + " columns, not " + observed.length)
                    .withRemedy(Choices.COLUMNS, "");
        }
        for (int column : observed) {
            if (names.indexOf(names.get(column)) != names.lastIndexOf(names.get(column))
                    || Arrays.stream(observed).filter(i -> i == column).count() > 1) {
                throw fault("the column '" + names.get(column) + "' occurs twice");
            }
        }
    }

    private String listed(int[] columns) {
        return Suggestions.list(Arrays.stream(columns)
                .mapToObj(i -> "'" + Suggestions.clip(names.get(i)) + "'")
                .toList());
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(source, Math.max(1, table.linesAbove()), cause);
    }
}
