package org.hmmtagger.app.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.MapOption;
import org.hmmtagger.app.common.Models;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.rules.RuleOptions;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.pretrained.TextTagger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tag",
        description = "Tags raw text or a corpus.",
        footer = {
            "%nExamples:",
            "  tagger tag --text \"He didn't say when.\"",
            "  tagger tag book.txt -m en-upos --to conllu -o book.conllu",
            "  tagger tag --text \"Time flies.\" --nbest 3"
        })
public final class TagCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Files or folders to tag; none, or -, means standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Tag this text instead of files.")
    @Nullable
    String text;

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = Models.HELP + " The default is en, and zh for Chinese.")
    @Nullable
    String modelName;

    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final MapOption map = new MapOption();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The output's format. The default is slash for text and tokens, and otherwise the input's.")
    @Nullable
    Format outputFormat;

    @Option(
            names = "--tags",
            paramLabel = "COLUMN",
            description = "Where the tags go: upos, xpos or a column. The default is the model's own.")
    @Nullable
    String tagColumn;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here, whole or not at all.")
    @Nullable
    String output;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The output keeps its order. The default is all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    final Decoding decoding = new Decoding();

    @Mixin
    final DictionaryOption dictionary;

    @Mixin
    final RuleOptions rules = new RuleOptions();

    TagCommand(Console console) {
        this.console = console;
        dictionary = new DictionaryOption(console);
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        if (output == null || output.equals("-")) {
            tag(console.bytes(), null);
            return 0;
        }
        try (AtomicFile file = AtomicFile.open(Path.of(output));
                ProgressBars progress = new ProgressBars(console)) {
            tag(file.stream(), console.isTerminal() ? progress : null);
            file.commit();
        }
        return 0;
    }

    private void checkOptions() {
        if (text != null && !files.isEmpty()) {
            throw new UsageException("give either --text or files, not both; does the text need quotes?");
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw new UsageException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        if (outputFormat != null && !outputFormat.isWritable()) {
            throw new UsageException("the format " + outputFormat + " can be read but not written");
        }
        decoding.check();
    }

    private void tag(OutputStream out, @Nullable ProgressBars progress) throws IOException {
        TagMap tagMap = map.load(console);
        dictionary.read();
        // A lambda here would cost milliseconds at start-up.
        ModelChoice models = new ModelChoice(modelName, new ModelChoice.Preparation() {
            @Override
            public ModelChoice.Prepared of(Model model) throws IOException {
                return prepare(rules.applyTo(model, console));
            }
        });
        String column = tagColumn == null ? models.tagColumn() : tagColumn;
        ReadOptions options = ReadOptions.untagged(models).withTagColumn(column);
        if (progress != null) {
            options = options.withProgress(progress.reading("tagging", files));
        }
        try (CorpusReader reader = open(options)) {
            new Pipeline(reader, new Annotator.Plan(models, dictionary, decoding, outputFormat, column, tagMap), out)
                    .run(threads);
        }
    }

    private ModelChoice.Prepared prepare(Model model) throws IOException {
        map.report("the model", model.tagger().tagSet().names(), console);
        return dictionary.applyTo(new ModelChoice.Prepared(TextTagger.of(model).tokenizer(), model.tagger()));
    }

    private CorpusReader open(ReadOptions options) throws IOException {
        return text == null
                ? input.open(files, options, console)
                : CorpusReader.of(text, "--text", input.applyTo(options.withFormat(Format.TEXT), console));
    }
}
