package org.hmmtagger.rules.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.TextFiles;

/** Reads rule files and lexicons, which are held in memory whole. */
public final class UserFiles {
    private static final int MAX_CHARS = 100_000_000;

    private UserFiles() {}

    public static String text(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        try (Reader reader = TextFiles.read(file, file.toString(), null, warning -> {})) {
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
