package org.hmmtagger.rules.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Holds if a word at one of the offsets from {@code first} to {@code last}, visited in that order, matches the pattern
 * before any matches the barrier.
 */
public record Condition(
        boolean negated,
        int first,
        int last,
        Pattern pattern,
        @Nullable Pattern barrier,
        boolean barrierNegated) {
    /** The farthest offset. A bound keeps the time for a sentence linear in its length. */
    public static final int REACH = 100;

    public static Condition at(int first, int last, Pattern pattern) {
        return new Condition(false, first, last, pattern, null, false);
    }

    /** Tells whether it demands something of the very word that the rule acts on. */
    public boolean isOnTarget() {
        return !negated && first == 0 && last == 0;
    }

    @Override
    public String toString() {
        String upTo = barrier == null ? "" : " barrier " + (barrierNegated ? "not " : "") + barrier;
        return (negated ? "not " : "") + place() + " " + pattern + upTo;
    }

    private String place() {
        if (Math.abs(first) == 1 && last == first * REACH) {
            return first < 0 ? "left" : "right";
        }
        return first == last ? signed(first) : signed(first) + ".." + signed(last);
    }

    private static String signed(int offset) {
        return (offset > 0 ? "+" : "") + offset;
    }
}
