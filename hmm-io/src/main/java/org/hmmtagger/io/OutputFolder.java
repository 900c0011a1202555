package org.hmmtagger.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.format.CorpusFiles;
import org.hmmtagger.io.internal.text.FileNames;
import org.hmmtagger.io.internal.text.Lines;

/** Writes a result for each input file, in a folder that mirrors the tree of the inputs. */
public final class OutputFolder {
    private OutputFolder() {}

    /** Turns one input into one output. */
    @FunctionalInterface
    public interface Task {
        /** Reads and writes everything, and closes nothing. */
        void run(CorpusReader reader, OutputStream out) throws IOException;
    }

    /**
     * Runs a task on each file that {@link CorpusReader#open(List, ReadOptions)} would read. Each result appears whole or not
     * at all, under its input's name; one in another format than its input gains that format's extension.
     *
     * @param formats gives for the format of an input the one that the task writes
     * @throws BadInputException if the folder is within an input, or a result would replace an input or another result
     */
    public static void mirror(
            List<Path> inputs, ReadOptions options, Path folder, UnaryOperator<Format> formats, Task task)
            throws IOException {
        CorpusFiles files = new CorpusFiles(inputs, options.settings());
        for (Path input : inputs) {
            if (Files.isDirectory(input) && real(folder).startsWith(real(input))) {
                throw new BadInputException(
                        folder + ": the output folder is within the input " + input + "; name another");
            }
        }
        Set<Path> taken = new HashSet<>();
        for (Path file : files.paths()) {
            taken.add(real(file));
        }
        Path root = commonFolder(inputs);
        for (Lines lines = files.next(); lines != null; lines = files.next()) {
            try (CorpusReader reader = CorpusReader.of(lines, options, files.areSeveral())) {
                String name = root.relativize(absolute(Path.of(lines.name()))).toString();
                Path target = folder.resolve(renamed(name, reader.format(), formats.apply(reader.format())));
                if (!taken.add(real(target))) {
                    throw new BadInputException(lines.name() + ": its result would overwrite " + target
                            + ", which is an input or the result of another; name another folder");
                }
                Files.createDirectories(absolute(target).getParent());
                try (AtomicFile out = AtomicFile.open(target)) {
                    task.run(reader, out.stream());
                    out.commit();
                }
            }
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Follows the links in as much of a path as exists. */
    private static Path real(Path path) throws IOException {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing.toRealPath()
                .resolve(existing.relativize(path.toAbsolutePath()))
                .normalize();
    }

    private static Path commonFolder(List<Path> inputs) {
        Path root = absolute(inputs.get(0));
        for (Path input : inputs) {
            while (root.getParent() != null
                    && !(Files.isDirectory(root) && absolute(input).startsWith(root))) {
                root = root.getParent();
            }
        }
        return root;
    }

    private static String renamed(String name, Format read, Format written) {
        String extension =
                switch (written) {
                    case CONLLU -> "conllu";
                    case JSON -> "jsonl";
                    case COLUMNS -> "tsv";
                    case VERTICAL -> "vrt";
                    case ROWS -> "csv";
                    default -> "txt";
                };
        return read == written || FileNames.extension(name).equals(extension)
                ? name
                : FileNames.withoutGzip(name) + "." + extension;
    }
}
