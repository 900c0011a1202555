package org.hmmtagger.app.tag;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.MapOption;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.app.common.OutputOption;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.RuleOptions;
import org.hmmtagger.app.common.TextInput;
import org.hmmtagger.app.common.ThreadsOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.common.WordsOption;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.pipeline.Batch;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tag",
        description = "Tags raw text, a corpus, a table, a web page, Markdown or subtitles.",
        footer = {
            "%nExamples:",
            "  tagger tag --text \"He didn't say when.\"",
            "  tagger tag book.txt -m en-upos --to conllu -o book.conllu",
            "  tagger tag reviews.csv --field text -o tagged.csv",
            "  tagger tag pages/ --to json -o tagged/",
            "  tagger tag --text \"Time flies.\" --nbest 3"
        })
public final class TagCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final TextInput input = new TextInput();

    @Mixin
    final ModelOption model = new ModelOption();

    @Mixin
    final MapOption map = new MapOption();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The output's format. The default is the input's for a corpus or records, and otherwise"
                    + " slash. rows is CSV with a row for each word.")
    @Nullable
    Format outputFormat;

    @Option(
            names = "--tags",
            paramLabel = "COLUMN",
            description = "Where the tags go: upos, xpos or a column. The default is the model's own.")
    @Nullable
    String tagColumn;

    @Mixin
    final OutputOption output = new OutputOption();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description =
                    "viterbi (the default) gives the likeliest sequence, posterior the likeliest tag of each word.")
    String decoder = "viterbi";

    @Option(names = "--confidence", description = "Show the probability of each tag.")
    boolean confidence;

    @Option(
            names = "--nbest",
            paramLabel = "K",
            description = "Show the K likeliest taggings, each with its probability.")
    @Nullable
    Integer nbest;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Words to keep whole, one a line, each with an optional tag after a tab.")
    @Nullable
    Path dictionary;

    @Option(names = "--soft", description = "Take the dictionary's entries as evidence, which the model may outweigh.")
    boolean soft;

    @Mixin
    final WordsOption words = new WordsOption();

    @Mixin
    final RuleOptions rules = new RuleOptions();

    @Option(
            names = "--stage",
            paramLabel = "NAME",
            description = "Also run this stage of a plug-in, which adds layers.")
    List<String> stages = new ArrayList<>();

    @Option(
            names = "--layers",
            paramLabel = "LAYER",
            split = ",",
            description = "Give only these of the model's layers, such as upos,lemma. The default is all.")
    List<String> layers = new ArrayList<>();

    TagCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        try (output;
                ProgressBars progress = new ProgressBars(console)) {
            OutputStream out = output.mirrors(input.files) && input.text == null ? null : output.open(console);
            Pipeline pipeline = input.records.applyTo(pipeline());
            TagColumn column = tagColumn == null ? pipeline.tagColumn() : TagColumn.parse(tagColumn);
            ReadOptions options = ReadOptions.untagged(pipeline.tokenizer()).withTagColumn(column);
            if (output.path() != null && console.isTerminal()) {
                options = options.withProgress(progress.reading("tagging", input.files));
            }
            Batch batch = batch(pipeline);
            if (out == null) {
                output.mirror(
                        input.files,
                        input.applyTo(options, console),
                        read -> outputFormat == null ? batch.formatSuitedTo(read) : outputFormat,
                        (reader, file) -> batch.run(reader, writers(column), file));
                return 0;
            }
            try (CorpusReader reader = input.open(options, console)) {
                batch.run(reader, writers(column), out);
            }
            output.commit();
        }
        return 0;
    }

    private Batch batch(Pipeline pipeline) {
        Batch batch = Batch.of(pipeline).withThreads(threads.count());
        return nbest == null ? batch : batch.withBest(nbest);
    }

    private void checkOptions() {
        threads.count();
        if (outputFormat != null && !outputFormat.isWritable()) {
            throw new UsageException("the format " + outputFormat + " can be read but not written");
        }
        if (!decoder.equals("posterior") && !decoder.equals("viterbi")) {
            throw new UsageException("--decoder must be viterbi or posterior, not '" + decoder + "'");
        }
        if (soft && dictionary == null) {
            throw new UsageException("--soft needs --dictionary");
        }
        if (nbest != null && (nbest < 1 || nbest > Pipeline.MOST_TAGGINGS)) {
            throw new UsageException("--nbest must be from 1 to " + Pipeline.MOST_TAGGINGS + ", not " + nbest);
        }
        if (nbest != null && decoder.equals("posterior")) {
            throw new UsageException("--nbest ranks whole sequences, so it cannot go with --decoder posterior");
        }
    }

    private Pipeline pipeline() throws IOException {
        TagMap tagMap = map.load(console);
        Pipeline pipeline = rules.applyTo(tagMap == null ? model.pipeline(console) : mapped(tagMap), console);
        if (dictionary != null) {
            pipeline = soft ? pipeline.withSoftDictionary(dictionary) : pipeline.withDictionary(dictionary);
        }
        pipeline = words.applyTo(pipeline);
        pipeline = confidence ? pipeline.withConfidence() : pipeline;
        pipeline = decoder.equals("posterior") ? pipeline.withPosteriorDecoding() : pipeline;
        try {
            for (String stage : stages) {
                pipeline = pipeline.withStage(Methods.stage(stage));
            }
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
        return layers.isEmpty() ? pipeline : pipeline.withLayers(layers);
    }

    /** Says what the map does to each model as it is loaded. */
    private Pipeline mapped(TagMap tagMap) throws IOException {
        UnaryOperator<Model> reported = loaded -> {
            map.report("the model", loaded.tagger().tagSet().names(), console);
            return loaded;
        };
        Pipeline pipeline = model.name == null
                ? Pipeline.byLanguage(language -> reported.apply(Models.builtIn(language)))
                : Pipeline.of(reported.apply(Models.load(model.name)));
        return pipeline.withWarnings(console).withTagMap(tagMap);
    }

    private Batch.Writers writers(TagColumn column) {
        // A lambda here would cost milliseconds at start-up.
        return new Batch.Writers() {
            @Override
            public CorpusWriter writerFor(Format read, Format suited) {
                if (outputFormat == null && suited == Format.COLUMNS && suited != Batch.formatFor(read)) {
                    console.accept(dictionary + " has words with spaces, so the output is " + suited
                            + "; --to chooses another format");
                }
                return output.writer(outputFormat == null ? suited : outputFormat, column, input.files, console);
            }
        };
    }
}
