package org.hmmtagger.core;

import org.jspecify.annotations.Nullable;

/** Data that cannot be used: a malformed corpus, a damaged model, a table that is no distribution. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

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
}
