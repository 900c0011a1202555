package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Format;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here, whole or not at all.")
    @Nullable
    String output;

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (!format.isWritable()) {
            throw new UsageException("the format " + format + " can be read but not written");
        }
        if (output == null || output.equals("-")) {
            convert(console.bytes(), "");
            return 0;
        }
        try (AtomicFile file = AtomicFile.open(Path.of(output))) {
            convert(file.stream(), "converting");
            file.commit();
        }
        return 0;
    }

    private void convert(OutputStream out, String task) throws IOException {
        CorpusWriter writer = CorpusWriter.of(format, corpus.tagColumn);
        StringBuilder text = new StringBuilder();
        try {
            corpus.read(
                    corpus.options(format == Format.TEXT || format == Format.TOKENS),
                    task,
                    console,
                    (entry, paused) -> {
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
