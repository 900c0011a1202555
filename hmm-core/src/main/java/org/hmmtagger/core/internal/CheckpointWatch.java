package org.hmmtagger.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells a checkpoint that this training wrote from one that another run left. It looks at the file and not at the
 * trainer, so it serves any method, and a segmenter trained beside it.
 */
public final class CheckpointWatch {
    private record Stamp(@Nullable Object key, FileTime modified, long size) {}

    private final Path file;
    private final @Nullable Stamp before;

    /** Notes the file's state. Call it before training. */
    public CheckpointWatch(Path file) throws IOException {
        this.file = file;
        before = stamp(file);
    }

    /** Deletes the file if it has been written since. Call it once the model is saved. */
    public void deleteIfUsed() throws IOException {
        if (!Objects.equals(before, stamp(file))) {
            Files.deleteIfExists(file);
        }
    }

    private static @Nullable Stamp stamp(Path file) throws IOException {
        if (!Files.exists(file)) {
            return null;
        }
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
    }
}
