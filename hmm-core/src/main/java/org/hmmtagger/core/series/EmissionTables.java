package org.hmmtagger.core.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hmmtagger.core.BadInputException;

/**
 * The numbers and words that fix an {@link Emission}, under the keys of its JSON object. Immutable: each {@code with}
 * method returns a copy. A table has any number of dimensions, and is handed out flat, with its last index running fastest.
 */
public final class EmissionTables {
    private static final EmissionTables NONE = new EmissionTables(Map.of());

    private record Table(double[] cells, int[] shape, boolean shared) {}

    private final Map<String, Object> values;

    private EmissionTables(Map<String, Object> values) {
        this.values = values;
    }

    /** Returns the tables that hold nothing. */
    public static EmissionTables none() {
        return NONE;
    }

    /** Adds a word, such as the kind of covariance. */
    public EmissionTables with(String key, String word) {
        return put(key, word);
    }

    /** Adds a table with a row for each state. */
    public EmissionTables with(String key, double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        if (Arrays.stream(rows).anyMatch(row -> row.length != width)) {
            throw new BadInputException("the rows of " + key + " differ in length");
        }
        return with(key, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(), rows.length, width);
    }

    /** Adds a table of any shape whose first index is the state. */
    public EmissionTables with(String key, double[] cells, int... shape) {
        return put(key, table(key, cells, shape, false));
    }

    /** Adds a table that all states share. */
    public EmissionTables withShared(String key, double[] cells, int... shape) {
        return put(key, table(key, cells, shape, true));
    }

    private static Table table(String key, double[] cells, int[] shape, boolean shared) {
        if (Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b) != cells.length) {
            throw new IllegalArgumentException(key + " has " + cells.length + " numbers for the shape " + name(shape));
        }
        if (!Arrays.stream(cells).allMatch(Double::isFinite)) {
            throw new BadInputException(key + " holds a number that is not finite");
        }
        return new Table(cells.clone(), shape.clone(), shared);
    }

    private EmissionTables put(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(key, value);
        return new EmissionTables(more);
    }

    /** Returns the keys, in the order in which they were added. */
    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    /** Tells whether a key holds a word. */
    public boolean isWord(String key) {
        return values.get(key) instanceof String;
    }

    /** Returns a word, or throws {@link BadInputException} if the key holds none. */
    public String word(String key) {
        if (values.get(key) instanceof String word) {
            return word;
        }
        throw new BadInputException(key + (values.containsKey(key) ? " must be a word" : " is missing"));
    }

    /** Returns the size of each of a table's dimensions, or throws {@link BadInputException} if the key holds none. */
    public int[] shape(String key) {
        return find(key).shape.clone();
    }

    /** Returns a copy of a table's cells, or throws {@link BadInputException} if it has not this shape. */
    public double[] cells(String key, int... shape) {
        Table table = find(key);
        if (!Arrays.equals(table.shape, shape)) {
            throw new BadInputException(key + " has " + name(table.shape) + " numbers but needs " + name(shape));
        }
        return table.cells.clone();
    }

    /** Returns the tables in which state i has the rows that state {@code order[i]} has here. */
    public EmissionTables reordered(int[] order) {
        Map<String, Object> moved = new LinkedHashMap<>(values);
        moved.replaceAll((key, value) -> {
            if (!(value instanceof Table table) || table.shared) {
                return value;
            }
            double[] cells = new double[table.cells.length];
            int width = cells.length / order.length;
            for (int state = 0; state < order.length; state++) {
                System.arraycopy(table.cells, order[state] * width, cells, state * width, width);
            }
            return new Table(cells, table.shape, false);
        });
        return new EmissionTables(moved);
    }

    private Table find(String key) {
        if (values.get(key) instanceof Table table) {
            return table;
        }
        throw new BadInputException(key + (values.containsKey(key) ? " must hold numbers" : " is missing"));
    }

    private static String name(int[] shape) {
        return shape.length == 0
                ? "1"
                : Arrays.stream(shape).mapToObj(String::valueOf).collect(Collectors.joining("×"));
    }
}
