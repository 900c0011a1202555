package org.hmmtagger.app.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.MapOption;
import org.hmmtagger.app.common.MethodOptions;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.CheckpointWatch;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.pipeline.ModelTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        description = "Trains a model on a tagged corpus.",
        modelTransformer = MethodOptions.Settings.class,
        footer = {
            "%nExamples:",
            "  tagger train train.conllu -o my.model",
            "  tagger train train.conllu --pipeline -o full.model",
            "  tagger train train.conllu --tags xpos --method crf --dev dev.conllu -o crf.model"
        })
public final class TrainCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "CORPUS", description = "Files or folders; none, or -, means standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    String output = "";

    @Option(
            names = "--tags",
            paramLabel = "COLUMN",
            description = "upos (the default in CoNLL-U), xpos, or a column's number or name.")
    String tagColumn = "";

    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final MapOption map = new MapOption();

    @Option(
            names = "--dev",
            paramLabel = "CORPUS",
            description = "Held-out sentences to stop on, and to report accuracy on.")
    List<String> dev = new ArrayList<>();

    @Option(
            names = "--fact",
            paramLabel = "NAME=VALUE",
            description = "Record something in the model, such as its licence.")
    Map<String, String> facts = new LinkedHashMap<>();

    @Option(
            names = "--unsupervised",
            description = "Induce tags from the words alone, by the method that needs no tags.")
    boolean unsupervised;

    @Option(
            names = "--pipeline",
            description = "Also learn all else that a treebank has: sentence and word boundaries, multiword tokens, the"
                    + " other tags, features and lemmas.")
    boolean pipeline;

    @Mixin
    final LessonOptions lessons = new LessonOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final SegmenterOption segmenter = new SegmenterOption();

    TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (unsupervised && method.trainer().needsTags()) {
            if (!method.trainer().method().equals(ModelTrainer.DEFAULT_METHOD)) {
                throw new UsageException("--unsupervised cannot go with --method " + method.method);
            }
            method.method = ModelTrainer.DEFAULT_INDUCER;
        }
        Trainer trainer = method.trainer();
        Path checkpoint = Path.of(output + ".checkpoint");
        Training training = lessons.applyTo(method.training(console)).withCheckpoint(checkpoint);
        // A bad path shows now, and not after hours of training.
        AtomicFile.open(Path.of(output)).close();
        CheckpointWatch watch = new CheckpointWatch(checkpoint);
        long start = System.nanoTime();
        Model model = train(trainer, training);
        if (map.name != null) {
            model = model.withFact("tag map", String.valueOf(Path.of(map.name).getFileName()));
        }
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            model = model.withFact(fact.getKey(), fact.getValue());
        }
        ModelFile.write(model, Path.of(output));
        watch.deleteIfUsed();
        console.err()
                .printf(
                        Locale.ROOT,
                        "wrote %s in %.1f s (method: %s, tags: %d, sentences: %s, tokens: %s)%n",
                        output,
                        (System.nanoTime() - start) / 1e9,
                        trainer.method(),
                        model.tagger().tagSet().size(),
                        model.facts().get("sentences"),
                        model.facts().get("tokens"));
        return 0;
    }

    private Model train(Trainer trainer, Training training) throws IOException {
        ReadOptions options =
                map.applyTo(ModelTrainer.readOptions(trainer), console).withTagColumn(TagColumn.parse(tagColumn));
        options = pipeline ? options.withLayers() : options;
        List<Sentence> heldOut = dev.isEmpty() ? List.of() : input.readAll(dev, options, console);
        if (heldOut.isEmpty() && !dev.isEmpty()) {
            throw new BadInputException(String.join(", ", dev) + ": the development corpus is empty");
        }
        try (ProgressBars progress = new ProgressBars(console);
                CorpusReader reader =
                        input.open(files, options.withProgress(progress.reading("reading", files)), console)) {
            ModelTrainer plain =
                    ModelTrainer.of(trainer, training.withDev(heldOut).withProgress(progress));
            Model model = segmenter
                    .addTo(lessons.addTo(pipeline ? plain.withPipeline() : plain, files, map.load(console)))
                    .train(reader, files.isEmpty() ? "standard input" : String.join(", ", files));
            if (trainer.needsTags() && !heldOut.isEmpty()) {
                double accuracy =
                        Evaluation.of(model.tagger(), heldOut).accuracy().fraction();
                progress.message(String.format(Locale.ROOT, "dev accuracy %.2f%%", 100 * accuracy));
            }
            map.report(console);
            return model;
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }
}
