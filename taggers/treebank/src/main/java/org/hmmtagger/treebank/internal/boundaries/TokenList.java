package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.hmmtagger.treebank.internal.linear.Keys;

/**
 * The tokens of a treebank, by a key that grows unit by unit.
 *
 * @param levels for a token 1 plus the binary logarithm of its count, and 0 for what only begins one
 */
record TokenList(Int2IntMap levels) {
    static final int HIGHEST_LEVEL = 15;

    /** Tokens of more units are not listed. */
    static final int LONGEST = 16;

    static int extend(int key, Units units, int unit) {
        return Keys.of(key, units.key(unit));
    }

    static int key(Units units, int start, int end) {
        int key = 0;
        for (int unit = start; unit < Math.min(end, start + LONGEST + 1); unit++) {
            key = extend(key, units, unit);
        }
        return key;
    }

    /** Returns the key under which a unit is counted where it starts a token, but no sentence, with or without a capital. */
    static int inner(Units units, int unit, boolean capital) {
        return Keys.of(capital ? 1 : 2, units.key(unit));
    }

    static int levelOf(int count) {
        return Math.min(HIGHEST_LEVEL, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    }

    /** Returns the level under a key, or {@link Keys#ABSENT}. */
    int level(int key) {
        return levels.get(key);
    }
}
