package org.hmmtagger.app.common;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;

/** Tells whether writing one path would replace what another holds, through any link. It loads nothing of picocli. */
public final class Overlap {
    private Overlap() {}

    /** The input may be a file, a folder, or {@code -} for standard input. */
    public static boolean of(String output, String input) throws IOException {
        File read = new File(input.equals("-") ? "/dev/stdin" : input);
        if (output.equals("-") || !new File(output).isFile() || !read.exists()) {
            return false;
        }
        Path written = Path.of(output);
        if (!read.isDirectory()) {
            return Files.isSameFile(written, read.toPath());
        }
        try (Stream<Path> files = Files.walk(read.toPath(), FileVisitOption.FOLLOW_LINKS)) {
            for (Iterator<Path> each = files.iterator(); each.hasNext(); ) {
                Path file = each.next();
                if (Files.isRegularFile(file) && Files.isSameFile(written, file)) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException unreadableOrLooping) {
            return written.toRealPath().startsWith(read.toPath().toRealPath());
        }
    }
}
