package org.hmmtagger.app.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.MapOption;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.Release;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.rules.BuiltInBase;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.EnglishTokenizer;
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
            "  tagger train train.conllu --tags xpos --method crf --dev dev.conllu -o crf.model"
        })
public final class TrainCommand implements Callable<Integer> {
    private static final String UNSUPERVISED = "unsupervised";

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
            description = "Induce tags from the words alone; the same as --method unsupervised.")
    boolean unsupervised;

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final SegmenterOption segmenter = new SegmenterOption();

    TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (unsupervised) {
            if (method.method != null && !method.method.equals(UNSUPERVISED) && !method.method.equals("hmm")) {
                throw new UsageException("--unsupervised cannot go with --method " + method.method);
            }
            method.method = UNSUPERVISED;
        }
        Trainer trainer = method.trainer();
        Path checkpoint = Path.of(output + ".checkpoint");
        Training training = method.training().withCheckpoint(checkpoint);
        requireNotAnInput(Path.of(output));
        // A bad path shows now, and not after hours of training.
        AtomicFile.open(Path.of(output)).close();
        long start = System.nanoTime();
        Model model = train(BuiltInBase.resolve(trainer, training), training);
        ModelFile.write(model, Path.of(output));
        Files.deleteIfExists(checkpoint);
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

    private void requireNotAnInput(Path model) throws IOException {
        for (String file : Stream.concat(files.stream(), dev.stream()).toList()) {
            if (Files.exists(model) && Files.exists(Path.of(file)) && Files.isSameFile(model, Path.of(file))) {
                throw new UsageException("the model would overwrite the corpus " + file);
            }
        }
    }

    private Model train(Trainer trainer, Training training) throws IOException {
        boolean tagged = !trainer.method().equals(UNSUPERVISED);
        ReadOptions options = map.applyTo(
                        tagged ? ReadOptions.tagged() : ReadOptions.untagged(new EnglishTokenizer()), console)
                .withTagColumn(tagColumn);
        List<Sentence> heldOut = dev.isEmpty() ? List.of() : input.readAll(dev, options, console);
        if (heldOut.isEmpty() && !dev.isEmpty()) {
            throw new BadInputException(String.join(", ", dev) + ": the development corpus is empty");
        }
        try (ProgressBars progress = new ProgressBars(console);
                CorpusReader reader =
                        input.open(files, options.withProgress(progress.reading("reading", files)), console)) {
            TrainingCorpus corpus =
                    new TrainingCorpus(reader, files.isEmpty() ? "standard input" : String.join(", ", files), tagged);
            Tagger tagger;
            try {
                tagger = trainer.train(
                        segmenter.watch(corpus), training.withDev(heldOut).withProgress(progress));
            } catch (IllegalArgumentException e) {
                throw UsageException.of(e);
            }
            if (tagged && !heldOut.isEmpty()) {
                progress.message(String.format(Locale.ROOT, "dev accuracy %.2f%%", 100 * accuracy(tagger, heldOut)));
            }
            map.report(console);
            Model model =
                    segmenter.addTo(Model.of(tagger), training.withDev(heldOut).withProgress(progress));
            return withFacts(model, trainer, training, corpus);
        }
    }

    private static double accuracy(Tagger tagger, List<Sentence> gold) {
        Tagger.Session session = tagger.newSession();
        long right = 0;
        long tokens = 0;
        for (Sentence sentence : gold) {
            int[] tagIds = new int[sentence.size()];
            session.tag(sentence, tagIds);
            for (int i = 0; i < tagIds.length; i++) {
                right += tagger.tagSet().name(tagIds[i]).equals(sentence.tag(i)) ? 1 : 0;
            }
            tokens += tagIds.length;
        }
        return (double) right / tokens;
    }

    private Model withFacts(Model bare, Trainer trainer, Training training, TrainingCorpus corpus) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(
                "settings",
                trainer.settings().stream()
                        .filter(setting -> !training.text(setting).isEmpty())
                        .map(setting -> setting.name() + "=" + training.text(setting))
                        .collect(Collectors.joining(" ")));
        all.put("seed", Long.toString(training.seed()));
        all.put("sentences", Long.toString(corpus.sentences()));
        all.put("tokens", Long.toString(corpus.tokens()));
        all.put(Model.TAG_COLUMN, corpus.tagColumn());
        all.put(
                "tag map",
                map.name == null ? "" : String.valueOf(Path.of(map.name).getFileName()));
        all.put("trained by", "hmm-tagger " + Release.version());
        all.putAll(facts);
        Model model = bare;
        for (Map.Entry<String, String> fact : all.entrySet()) {
            model = fact.getValue().isEmpty() ? model : model.withFact(fact.getKey(), fact.getValue());
        }
        return model;
    }
}
