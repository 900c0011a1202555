package org.hmmtagger.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;

/** Turns what went wrong into one message and an exit status. */
final class Failures {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;

    private Failures() {}

    static int report(Throwable failure, Console console) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Console.OutputClosedException) {
                return 0;
            }
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                console.fail("out of memory with a heap of " + megabytes + " MB; raise it, as in TAGGER_OPTS=-Xmx"
                        + Math.max(1, (4 * megabytes + 512) >> 10) + "g tagger ...");
                return BAD_DATA;
            }
        }
        if (Boolean.getBoolean("tagger.debug")) {
            failure.printStackTrace(console.err());
        }
        console.fail(describe(failure));
        return failure instanceof UsageException ? BAD_USAGE : BAD_DATA;
    }

    private static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (failure instanceof UncheckedIOException && cause != null) {
            return describe(cause);
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (failure instanceof BadInputException bad) {
            return Console.withFlag(String.valueOf(bad.getMessage()), bad.remedy());
        }
        boolean expected = failure instanceof UsageException
                || failure instanceof IOException
                || failure instanceof InvalidPathException;
        String message = failure.getMessage();
        return expected && message != null
                ? message
                : "internal error: " + failure + "; TAGGER_OPTS=-Dtagger.debug=true shows where";
    }
}
