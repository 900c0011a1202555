package org.hmmtagger.rules.internal.learn;

import java.util.List;

/**
 * The form of a rule.
 *
 * @param fromAny whether the rule changes any tag rather than one
 */
record Template(boolean fromAny, List<Slot> slots) {
    /** Returns a bit for each offset at which it reads the current tag, that of offset 0 being {@link Slot#REACH}. */
    int tagOffsets() {
        // Whether a change helps always depends on the word's own tag.
        int offsets = 1 << Slot.REACH;
        for (Slot slot : slots) {
            for (int offset = slot.low(); slot.attribute() == Attribute.TAG && offset <= slot.high(); offset++) {
                offsets |= 1 << (offset + Slot.REACH);
            }
        }
        return offsets;
    }
}
