package org.hmmtagger.core.internal.spans;

/** How the names of tags mark spans. It depends on nothing, so that every package of the core can use it. */
public final class SpanRules {
    /** The role of a tag that belongs to no scheme. */
    public static final char FOREIGN = '?';

    private static final int SPANS_PER_SLIP = 20;

    private SpanRules() {}

    /** Returns a tag's role under the names of BIOES, whether it is of BIO, BILOU or BMES, or else {@link #FOREIGN}. */
    public static char role(String tag) {
        boolean typed = tag.length() > 2 && (tag.charAt(1) == '-' || tag.charAt(1) == '_');
        if (tag.length() != 1 && !typed) {
            return FOREIGN;
        }
        return switch (tag.charAt(0)) {
            case 'B' -> 'B';
            case 'I', 'M' -> 'I';
            case 'E', 'L' -> 'E';
            case 'S', 'U' -> 'S';
            case 'O' -> typed ? FOREIGN : 'O';
            default -> FOREIGN;
        };
    }

    /** Returns what follows a tag's prefix, which is nothing in a bare tag. */
    public static String type(String tag) {
        return tag.substring(Math.min(2, tag.length()));
    }

    /** Tells whether a word of this role goes on with a span that is open. */
    public static boolean continues(char role) {
        return role == 'I' || role == 'E';
    }

    /** Tells whether a span may go on after a word of this role. */
    public static boolean leavesOpen(char role) {
        return role == 'B' || role == 'I';
    }

    /** Tells whether a corpus keeps to its scheme. Real ones have a few slips; IOB1 opens most spans with one. */
    public static boolean areKept(long spans, long slips) {
        return slips * SPANS_PER_SLIP <= spans;
    }
}
