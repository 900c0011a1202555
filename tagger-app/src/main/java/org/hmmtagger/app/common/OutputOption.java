package org.hmmtagger.app.common;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.OutputFolder;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the commands that write sentences put them. Closing it discards a file that was not committed. */
public final class OutputOption implements Closeable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write here, whole or not at all. A name that ends in .gz is compressed. A folder, as in out/,"
                            + " gets a result for each input.")
    public @Nullable String name;

    @Mixin
    final OffsetsOption offsets = new OffsetsOption();

    @Option(names = "--filenames", description = "Say of each result which file it came from.")
    boolean namesFiles;

    private @Nullable AtomicFile file;

    /** Returns the file, or null for standard output. */
    public @Nullable Path path() {
        return name == null || name.equals("-") ? null : Path.of(name);
    }

    /** Tells whether each of these inputs is to have a result of its own, by {@link #mirror}. */
    public boolean mirrors(List<String> files) {
        return name != null
                && !files.isEmpty()
                && !files.contains("-")
                && (name.endsWith("/") || new File(name).isDirectory());
    }

    public void mirror(List<String> files, ReadOptions options, UnaryOperator<Format> formats, OutputFolder.Task task)
            throws IOException {
        offsets.check();
        OutputFolder.mirror(InputOptions.paths(files), options, Objects.requireNonNull(path()), formats, task);
    }

    /** Opens the output. Call {@link #commit} when all is written. */
    public OutputStream open(Console console) throws IOException {
        offsets.check();
        Path path = path();
        if (path == null) {
            return console.bytes();
        }
        file = AtomicFile.open(path);
        return file.stream();
    }

    /** Returns the run's one writer, and warns if the file's name or {@code --offsets} suggests another format. */
    public CorpusWriter writer(Format format, TagColumn column, List<String> inputs, Console console) {
        Format suggested = name == null ? null : Format.suggestedBy(name);
        boolean isTable = format == Format.RECORDS || format == Format.ROWS;
        boolean fits = suggested == format
                || (isTable && suggested == Format.COLUMNS)
                || (format == Format.RECORDS && suggested == Format.JSON && !areTables(inputs));
        if (suggested != null && !fits) {
            console.accept(name + " is written as " + format + "; for " + suggested + ", give --to " + suggested);
        }
        if (isTable && name != null && name.matches("(?i).*\\.(xlsx?|ods)")) {
            console.accept(name + " is written as text, not as a workbook; name it .csv for a spreadsheet to open it");
        }
        if (offsets.unit != null && format != Format.JSON && !isTable) {
            console.accept("--offsets changes nothing in the format " + format + "; offsets come with --to json");
        }
        CorpusWriter writer = CorpusWriter.of(format, column).withWarnings(console);
        writer = namesFiles ? writer.withFileNames() : writer;
        return offsets.countsCodePoints() ? writer.withCodePointOffsets() : writer;
    }

    private static boolean areTables(List<String> inputs) {
        return !inputs.isEmpty() && Format.suggestedBy(inputs.get(0)) == Format.COLUMNS;
    }

    /** Puts the file in place. */
    public void commit() throws IOException {
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
