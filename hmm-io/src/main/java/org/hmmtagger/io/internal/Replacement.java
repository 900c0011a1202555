package org.hmmtagger.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** The temporary sibling that will replace a file. It is also the shutdown hook that deletes it. */
public final class Replacement implements Runnable, Closeable {
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;
    private final Thread hook = new Thread(this, "discard unfinished output");

    private Replacement(Path target) throws IOException {
        this.target = target;
        temporary = target.resolveSibling(
                ".tagger-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    public static Replacement of(Path target) throws IOException {
        Replacement replacement = new Replacement(target);
        try {
            Runtime.getRuntime().addShutdownHook(replacement.hook);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(replacement.temporary, Files.getPosixFilePermissions(target));
            }
        } catch (IOException | IllegalStateException e) {
            replacement.close();
            throw e;
        }
        return replacement;
    }

    public OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    public void commit() throws IOException {
        channel.force(true);
        channel.close();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void run() {
        temporary.toFile().delete();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and deleting twice does no harm.
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
