package org.hmmtagger.rules.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.TextFiles;

/** Reads rule files and lexicons, which are held in memory whole. */
public final class UserFiles {
    private static final int MAX_CHARS = 100_000_000;

    private UserFiles() {}

    public static String text(Path file, Consumer<String> warnings) throws IOException {
        try {
            return read(file, warning -> warnings.accept(withOwnAdvice(warning)));
        } catch (BadInputException e) {
            throw new BadInputException(withOwnAdvice(String.valueOf(e.getMessage())), e);
        }
    }

    /** The option that readers recommend is for corpora, and does not reach these files. */
    private static String withOwnAdvice(String message) {
        int option = message.lastIndexOf("name the file's encoding");
        int advice = Math.max(message.lastIndexOf(';', option), message.lastIndexOf(", or ", option));
        return advice < 0 ? message : message.substring(0, advice) + "; save the file as UTF-8 text";
    }

    private static String read(Path file, Consumer<String> warnings) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        try (Reader reader = TextFiles.read(file, file.toString(), null, warnings)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.length() + count > MAX_CHARS) {
                    throw new BadInputException(file + ": rules and lexicons are limited to 100 million characters");
                }
                text.append(buffer, 0, count);
            }
        }
        return text.toString();
    }
}
