package org.hmmtagger.app.common;

import org.jspecify.annotations.Nullable;

/** Arguments that make no sense, whatever the data. The exit status is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(@Nullable String message, Throwable cause) {
        super(message, cause);
    }

    /** Reports what a library refused with an {@link IllegalArgumentException}. */
    public static UsageException of(IllegalArgumentException refusal) {
        return new UsageException(refusal.getMessage(), refusal);
    }
}
