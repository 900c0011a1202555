package org.hmmtagger.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.hmmtagger.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or stream, counted for progress and unpacked if they are gzip. */
public final class ByteInput implements Closeable {
    private final Counter raw;
    private final String name;
    private final boolean live;
    private @Nullable InputStream unpacked;

    private ByteInput(InputStream in, String name, boolean live, @Nullable LongConsumer progress) {
        this.raw = new Counter(in, progress);
        this.name = name;
        this.live = live;
    }

    public static ByteInput of(InputStream in, String name, @Nullable LongConsumer progress) {
        return new ByteInput(in, name, !(in instanceof ByteArrayInputStream), progress);
    }

    public static ByteInput open(Path file, String name, @Nullable LongConsumer progress) throws IOException {
        requireReadable(file, name);
        // Only FileInputStream can tell how much is waiting in a named pipe.
        return Files.isRegularFile(file)
                ? new ByteInput(Files.newInputStream(file), name, false, progress)
                : new ByteInput(new FileInputStream(file.toFile()), name, true, progress);
    }

    public static void requireReadable(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(name + ": this is a folder, not a file");
        }
        if (!Files.isReadable(file)) {
            throw new BadInputException(name + (Files.exists(file) ? ": no permission to read" : ": no such file"));
        }
    }

    public String name() {
        return name;
    }

    /** Tells whether reading may have to wait for another program. */
    public boolean isLive() {
        return live;
    }

    /** Tells whether a read would return at once. */
    boolean ready() throws IOException {
        return !live || unpacked != null || raw.in.available() > 0;
    }

    /** Unpacks from here on, starting with bytes that were already read. */
    void gunzip(byte[] head, int length) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(raw, length);
        whole.unread(head, 0, length);
        unpacked = new GzipInput(whole, name);
    }

    int read(byte[] bytes, int offset, int length) throws IOException {
        return (unpacked == null ? raw : unpacked).read(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        (unpacked == null ? raw : unpacked).close();
    }

    private static final class Counter extends InputStream {
        final InputStream in;
        final @Nullable LongConsumer progress;

        Counter(InputStream in, @Nullable LongConsumer progress) {
            this.in = in;
            this.progress = progress;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            if (read > 0 && progress != null) {
                progress.accept(read);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
