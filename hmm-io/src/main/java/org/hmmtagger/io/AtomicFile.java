package org.hmmtagger.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hmmtagger.io.internal.GzipOutput;
import org.hmmtagger.io.internal.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all. The bytes go to a temporary sibling, which {@link #commit} renames
 * and which is deleted on {@link #close} or when the JVM is interrupted. Devices and pipes are written directly. A
 * file whose name ends in {@code .gz} is compressed, unless the bytes already are.
 */
public final class AtomicFile implements Closeable {
    private static final int MAX_LINKS = 40;

    private final OutputStream sink;
    private final OutputStream stream;
    private final boolean ownsSink;
    private final @Nullable Replacement replacement;
    private final @Nullable GzipOutput gzip;
    private boolean closed;

    private AtomicFile(Path path, OutputStream sink, boolean ownsSink, @Nullable Replacement replacement) {
        this.sink = sink;
        this.ownsSink = ownsSink;
        this.replacement = replacement;
        gzip = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GzipOutput(sink) : null;
        stream = new BufferedOutputStream(gzip == null ? sink : gzip, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /**
     * Starts writing. A symbolic link is followed, and an existing file keeps its permissions.
     *
     * @throws IOException with a message for the user, if the file could not be written
     */
    public static AtomicFile open(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; !isDescriptor(target) && Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw cannotWrite(path, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw cannotWrite(path, "it is a folder");
        }
        if (target.toString().equals("/dev/stdout")) {
            return new AtomicFile(path, new FileOutputStream(FileDescriptor.out), false, null);
        }
        if (!Files.isDirectory(folder)) {
            throw cannotWrite(path, "there is no folder " + folder);
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw cannotWrite(path, "it is read-only");
        }
        if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
            return new AtomicFile(path, new FileOutputStream(target.toFile(), true), true, null);
        }
        try {
            Replacement replacement = Replacement.of(target);
            return new AtomicFile(path, replacement.stream(), true, replacement);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot write " + path + ": no permission to write in " + folder, e);
        } catch (IOException e) {
            throw new IOException("cannot write " + path + ": " + e.getMessage(), e);
        }
    }

    /** An open descriptor may lead to a regular file, which must not be swapped under whoever opened it. */
    private static boolean isDescriptor(Path path) {
        String name = path.toString();
        return name.equals("/dev/stdout") || name.startsWith("/dev/fd/") || name.startsWith("/proc/self/fd/");
    }

    private static IOException cannotWrite(Path path, String cause) {
        return new IOException("cannot write " + path + ": " + cause);
    }

    /** Returns the buffered stream to write to. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Forces the bytes to disk and puts the file in place. Flush any writer around the stream first. */
    public void commit() throws IOException {
        if (closed) {
            throw new IllegalStateException("the file is already committed or closed");
        }
        stream.flush();
        if (gzip != null) {
            gzip.finish();
        }
        if (replacement != null) {
            replacement.commit();
        }
        close();
    }

    /** Discards what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        if (replacement != null) {
            replacement.close();
        } else if (ownsSink) {
            sink.close();
        }
    }
}
