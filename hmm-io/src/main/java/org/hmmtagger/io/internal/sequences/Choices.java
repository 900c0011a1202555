package org.hmmtagger.io.internal.sequences;

/** The choices that a {@link org.hmmtagger.core.Remedy} can advise for sequences. */
final class Choices {
    static final String CHARACTERS = "chars";
    static final String COLUMNS = "columns";
    static final String EMISSION = "emission";
    static final String HOLD = "hold";
    static final String MISSING = "missing";
    static final String SEPARATOR = "separator";

    private Choices() {}
}
