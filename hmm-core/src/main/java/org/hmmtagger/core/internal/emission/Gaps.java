package org.hmmtagger.core.internal.emission;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a stretch of rows has missing cells. */
final class Gaps {
    static final Gaps NONE = new Gaps(new BitSet(), new double[0][], 0);

    private final BitSet columns;
    private final double[][] values;
    private final int count;
    private @Nullable Map<BitSet, IntArrayList> rows;

    private Gaps(BitSet columns, double[][] values, int count) {
        this.columns = columns;
        this.values = values;
        this.count = count;
    }

    static Gaps of(double[][] values, int count) {
        BitSet columns = null;
        for (int column = 0; column < values.length; column++) {
            if (hasGap(values[column], count)) {
                columns = columns == null ? new BitSet() : columns;
                columns.set(column);
            }
        }
        return columns == null ? NONE : new Gaps(columns, values, count);
    }

    private static boolean hasGap(double[] values, int count) {
        for (int t = 0; t < count; t++) {
            if (Double.isNaN(values[t])) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    boolean isIn(int column) {
        return columns.get(column);
    }

    /** Returns the rows, grouped by the columns that they have. */
    Map<BitSet, IntArrayList> rowsByKnownColumns() {
        if (rows == null) {
            rows = new LinkedHashMap<>();
            BitSet known = new BitSet();
            for (int t = 0; t < count; t++) {
                for (int column = 0; column < values.length; column++) {
                    known.set(column, !Double.isNaN(values[column][t]));
                }
                IntArrayList alike = rows.get(known);
                if (alike == null) {
                    alike = new IntArrayList();
                    rows.put((BitSet) known.clone(), alike);
                }
                alike.add(t);
            }
        }
        return rows;
    }
}
