package org.hmmtagger.rules.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hmmtagger.io.TextFiles;

/** Reads rule files and lexicons, which are held in memory whole. */
public final class UserFiles {
    private static final int MAX_CHARS = 100_000_000;

    private UserFiles() {}

    public static String text(Path file, Consumer<String> warnings) throws IOException {
        return TextFiles.readAll(file, MAX_CHARS, warnings);
    }
}
