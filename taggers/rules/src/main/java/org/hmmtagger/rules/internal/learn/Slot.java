package org.hmmtagger.rules.internal.learn;

/** A condition with its value left open: an attribute of some word at the offsets from {@code low} to {@code high}. */
record Slot(Attribute attribute, int low, int high) {
    /** The farthest offset of any slot. */
    static final int REACH = 4;

    Slot {
        if (low > high || low < -REACH || high > REACH || (low < 0 && high > 0)) {
            throw new IllegalArgumentException("a slot lies on one side, within " + REACH + " words");
        }
    }
}
