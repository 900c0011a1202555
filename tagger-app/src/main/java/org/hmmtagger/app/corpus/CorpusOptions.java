package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.MapOption;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.pipeline.Pipeline;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The corpus that a command works on, and how to read it. */
final class CorpusOptions {
    @Parameters(paramLabel = "CORPUS", description = "Files or folders; none, or -, means standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--tags",
            paramLabel = "COLUMN",
            description = "upos, xpos, or a column's number or name. The default is the model's own in eval, and"
                    + " otherwise upos or the last column.")
    String tagColumn = "";

    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final MapOption map = new MapOption();

    String name() {
        return files.isEmpty() || files.equals(List.of("-")) ? "standard input" : String.join(", ", files);
    }

    /** Returns options that demand tags, unless they are {@code optional} or the given format has none. */
    ReadOptions options(boolean optional) {
        return options(optional, Pipeline.automatic().tokenizer());
    }

    ReadOptions options(boolean optional, Tokenizer tokenizer) {
        boolean untagged = optional || "text".equalsIgnoreCase(input.format) || "tokens".equalsIgnoreCase(input.format);
        return (untagged
                        ? ReadOptions.untagged(tokenizer)
                        : ReadOptions.tagged().withUntaggedWords())
                .withTagColumn(TagColumn.parse(tagColumn));
    }

    /** Streams the corpus, with a progress bar called {@code task} unless that is empty. Refuses an empty corpus. */
    void read(ReadOptions options, String task, Console console, Consumer<Entry> visitor) throws IOException {
        ReadOptions mapped = map.applyTo(options, console);
        try (ProgressBars progress = new ProgressBars(console);
                CorpusReader reader = input.open(
                        files, task.isEmpty() ? mapped : mapped.withProgress(progress.reading(task, files)), console)) {
            Entry entry = reader.next();
            if (entry == null) {
                throw new BadInputException(name() + ": the corpus is empty");
            }
            for (; entry != null; entry = reader.next()) {
                visitor.accept(entry);
            }
        }
        map.report(console);
    }
}
