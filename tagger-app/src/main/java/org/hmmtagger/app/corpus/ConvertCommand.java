package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.OutputOption;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Writes a corpus or document in another format, as UTF-8.",
        footer = {
            "%nExamples:",
            "  tagger convert train.conllu --tags xpos --to slash",
            "  tagger convert brown/ --map brown-base --to columns -o brown.tsv",
            "  tagger convert book.txt --to tokens"
        })
public final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            required = true,
            description = "text, tokens, columns, slash, underscore, conllu, vertical, pku, json, rows or records.")
    Format format = Format.COLUMNS;

    @Mixin
    final CorpusOptions corpus = new CorpusOptions();

    @Mixin
    final DocumentOptions documents = new DocumentOptions();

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
        // The column may be the input's or, in CoNLL-U, the output's. Only one side is to say that it is missing.
        TagColumn column = TagColumn.parse(corpus.tagColumn);
        boolean isOutputs = format == Format.CONLLU;
        ReadOptions options = corpus.map
                .applyTo(documents.options(corpus, format == Format.TEXT || format == Format.TOKENS), console)
                .withTagColumn(isOutputs ? column.wherePresent() : column);
        CorpusWriter writer = output.writer(format, isOutputs ? column : column.wherePresent(), corpus.files, console);
        try (output;
                ProgressBars progress = new ProgressBars(console)) {
            if (output.path() != null) {
                options = options.withProgress(progress.reading("converting", corpus.files));
            }
            if (output.mirrors(corpus.files)) {
                output.mirror(corpus.files, corpus.input.applyTo(options, console), read -> format, writer::convert);
            } else {
                OutputStream out = output.open(console);
                try (CorpusReader reader = corpus.input.open(corpus.files, options, console)) {
                    if (!writer.convert(reader, out)) {
                        throw new BadInputException(corpus.name() + ": the corpus is empty");
                    }
                }
                output.commit();
            }
        }
        corpus.map.report(console);
        return 0;
    }
}
