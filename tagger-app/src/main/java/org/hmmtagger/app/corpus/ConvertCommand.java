package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.OutputOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Writes a corpus in another format, as UTF-8.",
        footer = {
            "%nExamples:",
            "  tagger convert train.conllu --tags xpos --to slash",
            "  tagger convert brown/ --map brown-base --to columns -o brown.tsv",
            "  tagger convert book.txt --to tokens"
        })
public final class ConvertCommand implements Callable<Integer> {
    private static final int BUFFER_CHARS = 1 << 15;

    private final Console console;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            required = true,
            description = "text, tokens, columns, slash, underscore, conllu, pku or json.")
    Format format = Format.COLUMNS;

    @Mixin
    final CorpusOptions corpus = new CorpusOptions();

    @Mixin
    final OutputOption output = new OutputOption();

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (!format.isWritable()) {
            throw new UsageException("the format " + format + " can be read but not written");
        }
        try (output) {
            convert(output.open(console), output.path() == null ? "" : "converting");
            output.commit();
        }
        return 0;
    }

    private void convert(OutputStream out, String task) throws IOException {
        // The column may be the input's or, in CoNLL-U, the output's. Only one side is to say that it is missing.
        TagColumn column = TagColumn.parse(corpus.tagColumn);
        boolean isOutputs = format == Format.CONLLU;
        ReadOptions options = corpus.options(format == Format.TEXT || format == Format.TOKENS)
                .withTagColumn(isOutputs ? column.wherePresent() : column);
        CorpusWriter writer = output.writer(format, isOutputs ? column : column.wherePresent(), console);
        StringBuilder text = new StringBuilder();
        try {
            corpus.read(options, task, console, (entry, paused) -> {
                writer.append(entry, entry.sentence(), text);
                if (paused || text.length() > BUFFER_CHARS) {
                    flush(text, out);
                }
            });
        } catch (BadInputException e) {
            flush(text, out);
            throw e;
        }
        flush(text, out);
    }

    private static void flush(StringBuilder text, OutputStream out) throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }
}
