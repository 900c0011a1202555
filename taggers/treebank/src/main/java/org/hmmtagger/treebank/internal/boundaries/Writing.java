package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.treebank.internal.linear.Keys;

/**
 * Where a treebank's tokens and sentences can end at all. Only there is a classifier asked.
 *
 * @param unspaced the kinds of letters between which a token can end
 * @param bridged the {@link #seam}s that a token can hold
 * @param unbroken the {@link #joint}s at which a sentence hardly ever ends
 */
record Writing(IntSet unspaced, IntSet bridged, IntSet unbroken) {
    /** Returns the key of the kinds on both sides of the gap before a unit, and of its width. */
    static int seam(Units units, int unit) {
        return Keys.of(units.kind(unit - 1), units.gap(unit), units.kind(unit));
    }

    /** Returns the key of what is seen on both sides of the gap before a unit. */
    static int joint(Units units, int unit) {
        return Keys.of(units.outline(unit - 1), units.spaced(unit), units.outline(unit));
    }

    /** Tells whether a token may go on into a unit. A sign that no token of the treebank has beside a letter is cut off. */
    boolean mayJoin(Units units, int unit) {
        int gap = units.gap(unit);
        boolean isInWord = gap == Units.TOUCHING
                && Characters.isAlphanumeric(units.kind(unit - 1))
                && Characters.isAlphanumeric(units.kind(unit));
        return isInWord || (gap != Units.APART && bridged.contains(seam(units, unit)));
    }

    boolean mayBreak(Units units, int unit) {
        return !unbroken.contains(joint(units, unit));
    }

    void writeTo(ModelOutput out) {
        for (IntSet set : List.of(unspaced, bridged, unbroken)) {
            out.writeInts(set.intStream().sorted().toArray());
        }
    }

    static Writing read(ModelInput in) {
        return new Writing(
                new IntOpenHashSet(in.readInts()),
                new IntOpenHashSet(in.readInts()),
                new IntOpenHashSet(in.readInts()));
    }
}
