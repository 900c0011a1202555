package org.hmmtagger.app.common;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command reads files, standard input or {@code --text}. */
public class TextOptions {
    public static final String FILES = "Files or folders; none, or -, means standard input.";

    @Option(names = "--text", paramLabel = "TEXT", description = "The text itself, in place of files.")
    public @Nullable String text;

    @Mixin
    public final InputOptions options = new InputOptions();

    @Mixin
    public final RecordOptions records = new RecordOptions();

    public CorpusReader open(List<String> files, ReadOptions reading, Console console) throws IOException {
        if (text != null && !files.isEmpty()) {
            throw new UsageException("give either --text or files, not both; does the text need quotes?");
        }
        if (text != null) {
            return CorpusReader.of(
                    text,
                    "--text",
                    applyTo(records.field == null ? reading.withFormat(Format.TEXT) : reading, console));
        }
        for (String file : files) {
            refuseTextAsFile(file);
        }
        return options.open(files, records.applyTo(reading), console);
    }

    public ReadOptions applyTo(ReadOptions reading, Console console) {
        return options.applyTo(records.applyTo(reading), console);
    }

    /** Points to {@code --text} if a file is missing and its name looks like no path. */
    public static void refuseTextAsFile(String file) {
        if (!file.equals("-") && !new File(file).exists() && !file.matches("\\S*/\\S*|(\\S* )?\\S*\\.[a-z0-9]{1,8}")) {
            throw new BadInputException(file + ": no such file; if this is the input itself, give --text \"...\"");
        }
    }
}
