package org.hmmtagger.crf.internal.train;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * For each of many items, such as tokens, the weights that bear on it: first the starts of its full rows, then the cells
 * of its other rows one by one. No branch then depends on a weight's memory, so the processor fetches many at once.
 *
 * @param bounds item i has its full rows from {@code bounds[2i]}, and its cells from {@code bounds[2i + 1]}
 */
record Rows(Layout layout, int[] bounds, int[] entries) {
    int size() {
        return bounds.length / 2;
    }

    /**
     * Reads one weight from each end of the rows of some items, and returns 0. In a loop this tight the reads from memory
     * overlap, which they cannot in {@link #addTo}.
     */
    float prefetch(int firstItem, int endItem, float[] weights) {
        int last = layout.states() - 1;
        float sum = 0;
        for (int item = firstItem; item < endItem; item++) {
            for (int k = bounds[2 * item], end = bounds[2 * item + 1]; k < end; k++) {
                sum += weights[entries[k]] + weights[entries[k] + last];
            }
        }
        return 0 * sum;
    }

    /** Adds an item's weights to a score for each state. */
    void addTo(double[] scores, int start, int item, float[] weights) {
        int states = layout.states();
        int firstCell = bounds[2 * item + 1];
        int k = bounds[2 * item];
        for (; k + 4 <= firstCell; k += 4) {
            int a = entries[k];
            int b = entries[k + 1];
            int c = entries[k + 2];
            int d = entries[k + 3];
            for (int s = 0; s < states; s++) {
                scores[start + s] += (weights[a + s] + weights[b + s]) + (weights[c + s] + weights[d + s]);
            }
        }
        for (; k < firstCell; k++) {
            int row = entries[k];
            for (int s = 0; s < states; s++) {
                scores[start + s] += weights[row + s];
            }
        }
        char[] stateOf = layout.stateOf();
        for (int end = bounds[2 * item + 2]; k < end; k++) {
            scores[start + (stateOf[entries[k]] & Layout.STATE)] += weights[entries[k]];
        }
    }

    static final class Builder {
        private final Layout layout;
        private final IntArrayList bounds = IntArrayList.of(0);
        private final IntArrayList entries = new IntArrayList();
        private final IntArrayList cells = new IntArrayList();

        Builder(Layout layout) {
            this.layout = layout;
        }

        /** Adds a row of the layout, or a bundle's, to the current item. */
        void add(int row) {
            if (row > Layout.ABSENT) {
                entries.add(row);
            } else if (row < Layout.ABSENT) {
                int cell = ~row;
                do {
                    cells.add(cell);
                } while (layout.stateOf()[cell++] < Layout.LAST);
            }
        }

        void endItem() {
            bounds.add(entries.size());
            entries.addElements(entries.size(), cells.elements(), 0, cells.size());
            bounds.add(entries.size());
            cells.clear();
        }

        int entries() {
            return entries.size();
        }

        Rows build() {
            return new Rows(layout, bounds.toIntArray(), entries.toIntArray());
        }
    }
}
