package org.hmmtagger.decode.internal.tagger;

/** Scores are kept as whole costs: negated natural logarithms, in tenths. */
public final class Costs {
    /** Cost units in one natural-log unit. */
    public static final int PER_NAT = 10;

    private Costs() {}

    /** Returns the cost of a log probability, from 0 to 255. A probability of zero costs the most, but not all. */
    public static int unsigned(double log) {
        return (int) Math.max(0, Math.min(255, 0.5 - PER_NAT * log));
    }

    /** Returns the cost of a log ratio, from -128 to 127. */
    public static int signed(double log) {
        return unsigned(log - 128.0 / PER_NAT) - 128;
    }
}
