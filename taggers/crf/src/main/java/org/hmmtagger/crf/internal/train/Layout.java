package org.hmmtagger.crf.internal.train;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Where each weight lies in the vector that training works on: the transitions, then a row for each feature. A common
 * feature has a cell for every state. A rare one has cells only for the states that it was seen with.
 *
 * <p>A row is referred to by its first cell if it is full, and by the complement of that if it is not.
 *
 * @param rowsByKey the row of each feature; {@link #ABSENT} for a feature that was left out
 * @param stateOf for each cell of a feature, its state, with {@link #LAST} added on the last cell of a row
 * @param counts for each cell, how much of the corpus bears on it
 */
record Layout(int states, Long2IntOpenHashMap rowsByKey, char[] stateOf, float[] counts) {
    static final int ABSENT = 0;
    static final int LAST = 1 << 15;
    static final int STATE = LAST - 1;

    int cells() {
        return stateOf.length;
    }

    static int firstCell(int row) {
        return row < 0 ? ~row : row;
    }

    /** Returns a row's cell for a state, or -1 if it has none. */
    int cell(int row, int state) {
        if (row >= 0) {
            return row + state;
        }
        for (int cell = ~row; ; cell++) {
            if ((stateOf[cell] & STATE) == state) {
                return cell;
            }
            if (stateOf[cell] >= LAST) {
                return -1;
            }
        }
    }
}
