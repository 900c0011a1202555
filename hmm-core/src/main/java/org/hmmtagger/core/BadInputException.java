package org.hmmtagger.core;

import org.jspecify.annotations.Nullable;

/** Data that cannot be used: a malformed corpus, a damaged model, a table that is no distribution. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private @Nullable Remedy remedy;

    /** Reports a fault; the message is written for the person who supplied the data. */
    public BadInputException(String message) {
        super(message);
    }

    /** Reports a fault that another exception revealed. */
    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Reports a fault as {@code source:line: cause}, with lines counted from 1. */
    public static BadInputException at(String source, long line, String cause) {
        return new BadInputException(source + ":" + line + ": " + cause);
    }

    /** Notes the choice that would help, as {@link Remedy} names it, and returns this exception. */
    public BadInputException withRemedy(String choice, String value) {
        remedy = new Remedy(choice, value);
        return this;
    }

    /** Returns the choice that would help with this fault or the one that it wraps, or null if none is known. */
    public @Nullable Remedy remedy() {
        return remedy == null && getCause() instanceof BadInputException wrapped ? wrapped.remedy() : remedy;
    }
}
