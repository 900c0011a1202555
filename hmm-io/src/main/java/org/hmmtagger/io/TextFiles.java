package org.hmmtagger.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.DecodingReader;
import org.jspecify.annotations.Nullable;

/**
 * Opens tables, dictionaries and other text as corpora are opened: gzip is unpacked, a byte-order mark is dropped and the
 * encoding is detected. The readers throw {@link org.hmmtagger.core.BadInputException}, naming the line, rather than replace a byte.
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
}
