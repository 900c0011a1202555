package org.hmmtagger.crf.internal.train;

/**
 * One thread's part of a gradient, in fixed point. Whole numbers add up to the same in any order, so the result does
 * not depend on which thread took which sentences.
 */
final class Gradient {
    static final double ONE = 0x1p32;

    /** Most tags are soon all but ruled out for most words. Skipping those saves most of the work. */
    private static final double NEGLIGIBLE = 1e-4;

    final long[] sums;

    private final Layout layout;
    private final long[] amounts;
    private final int[] active;
    private int activeCount;

    Gradient(Layout layout, int cells) {
        this.layout = layout;
        sums = new long[cells];
        amounts = new long[layout.states()];
        active = new int[layout.states()];
    }

    /** Sets what {@link #addTo} adds for each state. */
    void set(double[] errors) {
        activeCount = 0;
        for (int state = 0; state < amounts.length; state++) {
            amounts[state] = 0;
            if (Math.abs(errors[state]) > NEGLIGIBLE) {
                amounts[state] = (long) (errors[state] * ONE);
                active[activeCount++] = state;
            }
        }
    }

    /** Hands what each bundle has gathered on to its members. */
    void unbundle(Bundles bundles, Gradient[] parts, int bundle) {
        activeCount = 0;
        for (int state = 0; state < amounts.length; state++) {
            int cell = bundles.row(bundle) + state;
            amounts[state] = 0;
            for (Gradient part : parts) {
                amounts[state] += part.sums[cell];
                part.sums[cell] = 0;
            }
            if (amounts[state] != 0) {
                active[activeCount++] = state;
            }
        }
        addTo(bundles.members(), bundle);
    }

    void addTo(Rows rows, int item) {
        if (activeCount == 0) {
            return;
        }
        int[] entries = rows.entries();
        int firstRow = rows.bounds()[2 * item];
        int firstCell = rows.bounds()[2 * item + 1];
        for (int i = 0; i < activeCount; i++) {
            int state = active[i];
            long amount = amounts[state];
            for (int k = firstRow; k < firstCell; k++) {
                sums[entries[k] + state] += amount;
            }
        }
        char[] stateOf = layout.stateOf();
        for (int k = firstCell, end = rows.bounds()[2 * item + 2]; k < end; k++) {
            sums[entries[k]] += amounts[stateOf[entries[k]] & Layout.STATE];
        }
    }

    void addToFullRow(int row) {
        for (int state = 0; state < amounts.length; state++) {
            sums[row + state] += amounts[state];
        }
    }
}
