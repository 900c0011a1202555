package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.MethodOptions;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.app.common.ProgressBars;
import org.hmmtagger.app.common.RuleOptions;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.common.WordsOption;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.Contest;
import org.hmmtagger.eval.Contestant;
import org.hmmtagger.eval.CrossValidation;
import org.hmmtagger.eval.Result;
import org.hmmtagger.eval.Score;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.io.TagMap;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.corpus.EvalJson;
import org.hmmtagger.report.internal.corpus.EvalPage;
import org.hmmtagger.report.internal.corpus.EvalTables;
import org.hmmtagger.report.internal.corpus.RuleScores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "eval",
        description = "Scores a model against a tagged corpus, or a method by cross-validation.",
        modelTransformer = MethodOptions.Settings.class,
        footer = {
            "%nExamples:",
            "  tagger eval test.conllu -m en-upos --raw --report report.html",
            "  tagger eval test.conllu -m crf.model --against hmm.model",
            "  tagger eval corpus.txt --folds 10 --method hmm"
        })
public final class EvalCommand implements Callable<Integer> {
    private static final double BARELY_OVERLAPS = 0.5;
    private static final double MOSTLY_OVERLAPS = 0.95;

    private final Console console;

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = ModelOption.HELP + " The default is en. Given twice, the two are compared.")
    List<String> modelNames = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "MODEL",
            description = "Compare with this model, or under --folds with this method, by a paired test.")
    @Nullable
    String against;

    @Mixin
    final CorpusOptions corpus = new CorpusOptions();

    @Option(names = "--raw", description = "Also score from the running text, cut into words as tag would cut it.")
    boolean raw;

    @Mixin
    final WordsOption words = new WordsOption();

    @Option(
            names = "--baseline",
            paramLabel = "CORPUS",
            description = "The training corpus, for the most-frequent-tag baseline of a model that keeps none.")
    List<String> baselineFiles = new ArrayList<>();

    @Option(names = "--top", paramLabel = "N", description = "How many confusions to list. The default is 10.")
    int top = 10;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write an HTML page with a confusion heat map.")
    @Nullable
    Path report;

    @Option(
            names = "--folds",
            paramLabel = "K",
            description = "Train K times, each time testing on every K-th sentence.")
    @Nullable
    Integer folds;

    @Option(names = "--contiguous", description = "Make each fold one run of sentences instead.")
    boolean contiguous;

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final RuleOptions rules = new RuleOptions();

    private final RuleScores ruleScores = new RuleScores();
    private boolean madeUpText;

    EvalCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        if (report != null) {
            // A bad path shows now, and not after the scoring.
            AtomicFile.open(report).close();
        }
        Contest contest = folds == null ? scoreModels() : crossValidate(folds);
        if (report != null) {
            try (AtomicFile file = AtomicFile.open(report)) {
                file.stream()
                        .write(EvalPage.of(corpus.name(), contest, ruleScores).getBytes(StandardCharsets.UTF_8));
                file.commit();
            }
        }
        console.out().print(json ? EvalJson.of(contest, top, ruleScores) : EvalTables.toText(contest, top, ruleScores));
        return 0;
    }

    private void checkOptions() {
        refuse(top < 0, "--top must be at least 0");
        refuse(modelNames.size() + (against == null ? 0 : 1) > 2, "at most two models can be compared");
        refuse(words.size != null && !raw, "--words needs --raw");
        if (folds == null) {
            refuse(method.method != null || contiguous, "--method and --contiguous need --folds K");
            refuse(method.hasSettings(), "the settings of a method need --folds K");
        } else {
            refuse(rules.isGiven(), "--rules cannot go with --folds");
            refuse(folds < 2, "--folds must be at least 2");
            refuse(!modelNames.isEmpty(), "--folds trains its own models; give --method instead of -m");
            refuse(raw || !baselineFiles.isEmpty(), "--raw and --baseline cannot go with --folds");
        }
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new UsageException(message);
        }
    }

    private Contest scoreModels() throws IOException {
        List<String> names = new ArrayList<>(modelNames.isEmpty() ? List.of(ModelOption.DEFAULT) : modelNames);
        if (against != null) {
            names.add(against);
        }
        List<Model> models = new ArrayList<>();
        for (String name : names) {
            models.add(Models.load(name));
        }
        if (rules.isGiven()) {
            refuse(
                    mapFor(names.get(0), models.get(0).tagger()) != null,
                    "--rules cannot go with a map of the model's tags");
            models.set(0, rules.applyTo(models.get(0), console));
            names.set(0, names.get(0) + " with rules");
            ruleScores.watch(models.get(0).tagger());
        }
        ReadOptions plain = goldOptions(TagColumn.of(models.get(0)));
        ReadOptions options = models.stream().anyMatch(EvalCommand::isWhole) ? plain.withLayers() : plain;
        List<Sentence> training = baselineFiles.isEmpty()
                ? null
                : new InputOptions().readAll(baselineFiles, corpus.map.applyTo(options, console), console);
        Contestant[] contestants = new Contestant[models.size()];
        for (int i = 0; i < contestants.length; i++) {
            contestants[i] = contestant(names.get(i), models.get(i), training);
        }
        Contest contest = Contest.of(contestants);
        corpus.read(options, "scoring", console, entry -> {
            madeUpText |= raw && entry.text() == null;
            contest.add(entry.sentence(), raw ? entry.text() : null, entry.startsParagraph());
            ruleScores.add(entry.sentence());
        });
        contest.results().forEach(this::warn);
        return contest;
    }

    private Contestant contestant(String name, Model model, @Nullable List<Sentence> training) throws IOException {
        Contestant contestant = Contestant.of(name, model.tagger());
        Pipeline pipeline = Pipeline.of(model);
        if (isWhole(model)) {
            contestant = contestant.withLayers(pipeline.layers(), pipeline.newAnnotator()::tag);
        }
        TagMap map = mapFor(name, model.tagger());
        contestant = map == null ? contestant : contestant.withTagMapping(map::apply);
        contestant = training == null ? contestant : contestant.withBaselineFrom(training);
        return raw ? contestant.withTokenizer(words.applyTo(pipeline).verbatimTokenizer()) : contestant;
    }

    private static boolean isWhole(Model model) {
        return model.parts().values().stream().anyMatch(part -> !(part instanceof Tagger));
    }

    private void warn(Result result) {
        if (madeUpText) {
            console.accept("the corpus has no running text, so --raw joined the words of each sentence:"
                    + " with spaces, unless they are Chinese or Japanese");
        }
        Map<String, Score> missing = result.missingTags();
        double tokens = missing.values().stream().mapToLong(Score::gold).sum();
        double overlap = 1 - tokens / result.evaluation().accuracy().total();
        if (!result.isInduced() && overlap < MOSTLY_OVERLAPS) {
            console.accept(String.format(
                    Locale.ROOT,
                    "the tag sets of %s and the corpus %s: %.0f%% of the tokens have a tag that the model lacks,"
                            + " such as %s; choose another column with --tags, or map the tags with --map",
                    result.name(),
                    overlap < BARELY_OVERLAPS ? "barely overlap" : "differ",
                    100 * (1 - overlap),
                    missing.keySet().stream().limit(5).collect(Collectors.joining(" "))));
        }
    }

    private ReadOptions goldOptions(TagColumn usual) {
        return ReadOptions.tagged()
                .withUntaggedWords()
                .withTagColumn(corpus.tagColumn.isEmpty() ? usual : TagColumn.parse(corpus.tagColumn));
    }

    /** A model's tags are mapped too if the map lists most of them. */
    private @Nullable TagMap mapFor(String name, Tagger tagger) throws IOException {
        TagMap map = corpus.map.load(console);
        List<String> tags = tagger.tagSet().names();
        if (map == null || 2 * tags.stream().filter(map::lists).count() <= tags.size()) {
            return null;
        }
        corpus.map.report(name, tags, console);
        return map;
    }

    private Contest crossValidate(int count) throws IOException {
        try {
            CrossValidation validation =
                    withMethods(contiguous ? CrossValidation.contiguous(count) : CrossValidation.interleaved(count));
            List<Sentence> sentences = readCorpus();
            try (ProgressBars progress = new ProgressBars(console)) {
                return validation.run(sentences, progress);
            }
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }

    private CrossValidation withMethods(CrossValidation validation) throws IOException {
        Training training = method.training(console);
        Trainer first = supervised(method.trainer());
        CrossValidation one = validation.withMethod(first.method(), first, training);
        if (against == null) {
            return one;
        }
        Trainer second = supervised(Methods.trainer(against));
        return one.withMethod(
                second.method() + (second.method().equals(first.method()) ? " (defaults)" : ""),
                second,
                Training.defaults().withSeed(training.seed()).withThreads(training.threads()));
    }

    private static Trainer supervised(Trainer trainer) {
        refuse(!trainer.needsTags(), "induced states differ from fold to fold; train one model and give it with -m");
        return trainer;
    }

    private List<Sentence> readCorpus() throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        ReadOptions options = goldOptions(TagColumn.DEFAULT);
        corpus.read(options, "reading", console, entry -> sentences.add(entry.sentence()));
        return sentences;
    }
}
