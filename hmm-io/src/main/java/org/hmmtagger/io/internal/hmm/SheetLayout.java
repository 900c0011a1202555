package org.hmmtagger.io.internal.hmm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Tells from their labels which way round an HMM's sheets lie. */
public final class SheetLayout {
    private static final Pattern START = Pattern.compile("(?iu)<s>|<?(start|begin|bos)>?|initial|π|pi|开始|開始|初始|句首");
    private static final Pattern END = Pattern.compile("(?iu)</s>|<e>|<?(end|stop|eos)>?|final|结束|結束|句尾|句末");
    private static final Pattern FROM_ROWS = Pattern.compile("(?i)from(\\W+to)?\\W*");
    private static final Pattern FROM_COLUMNS = Pattern.compile("(?i)to(\\W+from)?\\W*");

    private final Sheet transition;
    private final Sheet emission;
    private final List<String> states;
    private final Consumer<String> notes;

    public SheetLayout(Sheet transition, Sheet emission, Consumer<String> notes) {
        this.transition = transition;
        this.notes = notes;
        boolean inRows = couldBeStates(emission.rows());
        boolean inColumns = couldBeStates(emission.columns());
        if (!inRows && !inColumns) {
            throw new BadInputException(emission.source() + ": neither its rows " + some(emission.rows())
                    + " nor its columns " + some(emission.columns()) + " are the states of " + transition.source()
                    + ", whose rows are " + some(transition.rows()) + " and columns " + some(transition.columns()));
        }
        if (inRows && inColumns) {
            inRows = emission.rowsSumToOne(emission.rows())
                    || !emission.transposed().rowsSumToOne(emission.columns());
        }
        notes.accept(emission.source() + ": states are " + (inRows ? "rows" : "columns"));
        this.emission = inRows ? emission : emission.transposed();
        states = transition.rows().stream()
                .filter(this.emission.rows()::contains)
                .toList();
    }

    private boolean couldBeStates(List<String> labels) {
        Set<String> candidates = Set.copyOf(labels);
        for (List<String> side : List.of(transition.rows(), transition.columns())) {
            if (!side.containsAll(labels)
                    || !side.stream()
                            .allMatch(label -> candidates.contains(label)
                                    || START.matcher(label).matches()
                                    || END.matcher(label).matches())) {
                return false;
            }
        }
        return true;
    }

    public Tables tables(@Nullable Sheet start, @Nullable Sheet end, @Nullable Boolean fromRows, boolean weights) {
        boolean rowsAreFrom = fromRows != null ? fromRows : rowsAreFrom(end != null);
        notes.accept(
                transition.source() + ": transitions go from " + (rowsAreFrom ? "row to column" : "column to row"));
        Sheet moves = rowsAreFrom ? transition : transition.transposed();
        double[][] starts = vector(start, moves, START);
        double[][] ends = vector(end, moves.transposed(), END);
        if (starts == null) {
            throw new BadInputException(moves.source() + ": nothing says where sequences start;"
                    + " add a row named <s> or start, or give a table of start probabilities");
        }
        double[][] between = moves.select(states, states);
        double[][] emissions = emission.select(states, emission.columns());
        boolean counted = !weights && (ends == null ? areCounts(between) : areCounts(between, ends));
        Map<String, double[][]> tables = new HashMap<>();
        tables.put(key("start", !weights && areCounts(starts)), starts);
        tables.put(key("transition", counted), between);
        tables.put(key("emission", !weights && areCounts(emissions)), emissions);
        if (ends != null) {
            tables.put(key("end", counted), ends);
        }
        return new Tables(moves.source() + " and " + emission.source(), states, emission.columns(), tables, !weights);
    }

    private String key(String table, boolean counts) {
        if (counts) {
            notes.accept("the " + table + " table holds counts");
        }
        return counts ? table + Tables.COUNTS : table;
    }

    /** Whole numbers are counts, unless no row sums to more than 1. */
    private static boolean areCounts(double[][]... tables) {
        List<double[]> rows = Arrays.stream(tables).flatMap(Arrays::stream).toList();
        return rows.stream().flatMapToDouble(Arrays::stream).allMatch(value -> value == Math.rint(value))
                && rows.stream().anyMatch(row -> Arrays.stream(row).sum() > 1);
    }

    /** Sequences leave the start and enter the end; failing those, the corner or the sums may tell. */
    private boolean rowsAreFrom(boolean separateEnd) {
        Sheet flipped = transition.transposed();
        boolean byRows = line(transition, START) != null || line(flipped, END) != null;
        boolean byColumns = line(flipped, START) != null || line(transition, END) != null;
        if (byRows && byColumns) {
            throw new BadInputException(
                    transition.source() + ": there are transitions into the start or out of the end");
        }
        if (byRows || byColumns) {
            return byRows;
        }
        byRows = FROM_ROWS.matcher(transition.corner()).matches();
        if (byRows || FROM_COLUMNS.matcher(transition.corner()).matches()) {
            return byRows;
        }
        byRows = transition.rowsSumToOne(states);
        if (!separateEnd && byRows != flipped.rowsSumToOne(states)) {
            return byRows;
        }
        notes.accept(transition.source() + ": neither labels nor sums tell which way transitions go;"
                + " write to\\from in the corner if it is from column to row");
        return true;
    }

    /** Returns the row whose label is no state and matches, unless there is none or it is empty. */
    private double @Nullable [][] line(Sheet sheet, Pattern label) {
        return sheet.rows().stream()
                .filter(row -> !states.contains(row) && label.matcher(row).matches())
                .map(row -> sheet.select(List.of(row), states))
                .filter(row -> Arrays.stream(row[0]).sum() > 0)
                .findFirst()
                .orElse(null);
    }

    private double @Nullable [][] vector(@Nullable Sheet own, Sheet moves, Pattern label) {
        double[][] inline = line(moves, label);
        if (own == null) {
            return inline;
        }
        if (inline != null) {
            throw new BadInputException(own.source() + ": " + moves.source() + " has these numbers already");
        }
        if (!Set.copyOf(own.columns()).equals(Set.copyOf(states))) {
            throw new BadInputException(
                    own.source() + ": its labels " + some(own.columns()) + " are not the states " + some(states));
        }
        return own.select(own.rows(), states);
    }

    private static String some(List<String> labels) {
        return "(" + String.join(" ", labels.subList(0, Math.min(labels.size(), 12)))
                + (labels.size() > 12 ? " ...)" : ")");
    }
}
