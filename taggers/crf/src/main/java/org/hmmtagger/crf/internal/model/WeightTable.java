package org.hmmtagger.crf.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.crf.internal.feature.KeyTable;
import org.hmmtagger.crf.internal.feature.Varints;
import org.hmmtagger.crf.internal.feature.WordProfiles;

/**
 * The weights of features that are not zero, as whole multiples of one unit. Sums of whole numbers do not depend on
 * their order, so a score is the same whether or not part of it was remembered.
 */
public final class WeightTable implements WordProfiles.Weights {
    /** The largest weight, in units. */
    public static final int MOST_UNITS = 4095;

    // A cell holds a weight in its upper half; the lower has the state and a flag on a feature's last cell.
    private static final int LAST = 1 << 15;
    private static final int STATE = LAST - 1;

    private final KeyTable firstCells;
    private final int[] cells;
    private final int states;

    /** Takes keys in rising order, with where each one's cells start; every key has a cell. */
    public WeightTable(long[] keys, int[] starts, int[] cells, int states) {
        this.cells = cells;
        this.states = states;
        firstCells = new KeyTable(keys, starts);
        for (int i = 1; i <= keys.length; i++) {
            cells[(i < keys.length ? starts[i] : cells.length) - 1] |= LAST;
        }
    }

    /** Packs a weight. The cells of a feature go in the order of their states. */
    public static int cell(int state, int units) {
        return units << 16 | state;
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public void add(long key, int[] scores, int start) {
        int first = firstCells.get(key);
        if (first >= 0) {
            addCells(first, cells[first], scores, start);
        }
    }

    @Override
    public void addEach(long[] keys, int positions, long[] scratch, int[] scores) {
        addMany(keys, positions, scratch, scores, states);
    }

    @Override
    public void addAll(long[] keys, int count, long[] scratch, int[] scores) {
        addMany(keys, count, scratch, scores, 0);
    }

    /** Each stage runs over all the keys, so that its reads from memory overlap. */
    private void addMany(long[] keys, int count, long[] scratch, int[] scores, int stride) {
        firstCells.getAll(keys, count, scratch);
        for (int i = 0; i < count && cells.length > 0; i++) {
            scratch[i] = cells[Math.max(0, (int) keys[i])];
        }
        for (int i = 0; i < count; i++) {
            if (keys[i] >= 0) {
                addCells((int) keys[i], (int) scratch[i], scores, i * stride);
            }
        }
    }

    private void addCells(int first, int firstCell, int[] scores, int start) {
        int cell = firstCell;
        for (int next = first + 1; (cell & LAST) == 0; cell = cells[next++]) {
            scores[start + (cell & STATE)] += cell >> 16;
        }
        scores[start + (cell & STATE)] += cell >> 16;
    }

    int features() {
        return firstCells.size();
    }

    int weights() {
        return cells.length;
    }

    void writeTo(ModelOutput out) {
        firstCells.writeKeys(out);
        Varints.Writer places = new Varints.Writer();
        Varints.Writer units = new Varints.Writer();
        for (int cell : cells) {
            places.add(2L * (cell & STATE) + ((cell & LAST) == 0 ? 0 : 1));
            units.add(2L * Math.abs(cell >> 16) + (cell < 0 ? 1 : 0));
        }
        places.writeTo(out);
        units.writeTo(out);
    }

    static WeightTable read(ModelInput in, int states) {
        long[] keys = KeyTable.readKeys(in);
        Varints.Reader places = new Varints.Reader(in);
        Varints.Reader units = new Varints.Reader(in);
        int[] starts = new int[keys.length];
        IntArrayList cells = new IntArrayList(2 * keys.length);
        for (int i = 0; i < keys.length; i++) {
            starts[i] = cells.size();
            in.require(starts[i] < KeyTable.VALUE_LIMIT, "number of weights");
            int place;
            do {
                place = (int) places.below(2L * states);
                int signed = (int) units.below(2L * MOST_UNITS + 2);
                cells.add(cell(place / 2, signed % 2 == 0 ? signed / 2 : -(signed / 2)));
            } while (place % 2 == 0);
        }
        return new WeightTable(keys, starts, cells.toIntArray(), states);
    }
}
