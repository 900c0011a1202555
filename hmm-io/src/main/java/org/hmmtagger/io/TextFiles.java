package org.hmmtagger.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.DecodingReader;
import org.jspecify.annotations.Nullable;

/**
 * Opens tables, dictionaries and other text as corpora are opened: gzip is unpacked, a byte-order mark is dropped and the
 * encoding is detected. The readers throw {@link BadInputException}, naming the line, rather than replace a byte.
 */
public final class TextFiles {
    private TextFiles() {}

    /** Opens a file, called {@code name} in messages. A null encoding is detected. */
    public static Reader read(Path file, String name, @Nullable Charset encoding, Consumer<String> warnings)
            throws IOException {
        return new DecodingReader(ByteInput.open(file, name, null), encoding, warnings);
    }

    /** Opens a stream, called {@code name} in messages. A null encoding is detected. */
    public static Reader read(InputStream in, String name, @Nullable Charset encoding, Consumer<String> warnings) {
        return new DecodingReader(ByteInput.of(in, name, null), encoding, warnings);
    }

    /**
     * Returns the whole text of a word list, a rule file or another small file. Its encoding is detected, and where that
     * fails the message advises saving it as UTF-8.
     *
     * @throws BadInputException if it is missing, is not text, or has more than {@code longest} characters
     */
    public static String readAll(Path file, int longest, Consumer<String> warnings) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try (Reader in = detected(file, warnings)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (count > longest - text.length()) {
                    throw new BadInputException(
                            file + ": the file is longer than the limit of " + longest + " characters");
                }
                text.append(buffer, 0, count);
            }
        }
        return text.toString();
    }

    /** Opens a file whose encoding the user has no way to name. */
    static Reader detected(Path file, Consumer<String> warnings) throws IOException {
        return new DecodingReader(ByteInput.open(file, file.toString(), null), null, warnings, false);
    }
}
