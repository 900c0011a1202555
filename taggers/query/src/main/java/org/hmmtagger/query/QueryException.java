package org.hmmtagger.query;

/** A pattern that cannot be compiled. */
public final class QueryException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String pattern;
    private final int index;

    QueryException(String pattern, int index, String cause) {
        super("bad pattern at character " + (pattern.codePointCount(0, index) + 1) + ": " + cause);
        this.pattern = pattern;
        this.index = index;
    }

    /** Returns the pattern. */
    public String pattern() {
        return pattern;
    }

    /** Returns the place of the fault in the pattern, in {@code char}s from 0. It may be the pattern's length. */
    public int index() {
        return index;
    }
}
