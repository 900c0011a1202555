package org.hmmtagger.rules.internal.learn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.Models;
import org.hmmtagger.rules.internal.UserFiles;
import org.hmmtagger.rules.internal.engine.CompiledTagger;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.jspecify.annotations.Nullable;

/** The method {@code tbl}: learns transformations that correct the most frequent tag, or another tagger. */
public final class TblTrainer implements Trainer {
    private static final Setting MAX_RULES = new Setting("max-rules", "5000", "The most rules to learn.");
    private static final Setting MIN_GAIN = new Setting(
            "min-gain",
            "auto",
            "The least net gain of a rule; auto is 3, or 2 for under 10,000 words, or 6 with a base.");
    private static final Setting BASE = new Setting(
            "base", "", "Learn to correct this method, or this model, which must not have been trained on the corpus.");
    private static final Setting BASE_FOLDS =
            new Setting("base-folds", "5", "How many times a base method is trained to get held-out predictions.");
    private static final Setting BASE_THRESHOLD = new Setting(
            "base-threshold", "0.9", "Rules touch only tags whose confidence under the base is below this.");
    private static final Setting LOAD_RULES =
            new Setting("load-rules", "", "Take the rules from this file instead of learning them.");

    private static final int SMALL_CORPUS = 10_000;
    /** Among a model's doubtful tags, rules with smaller gains arise by chance and do harm on new text. */
    private static final int GAIN_OVER_A_MODEL = 6;

    private final @Nullable Tagger givenBase;

    public TblTrainer() {
        givenBase = null;
    }

    /** Makes a trainer that corrects this model, whatever the settings name as the base. */
    public TblTrainer(Tagger base) {
        givenBase = base;
    }

    @Override
    public String method() {
        return CompiledTagger.METHOD;
    }

    @Override
    public List<Setting> settings() {
        return List.of(MAX_RULES, MIN_GAIN, BASE, BASE_FOLDS, BASE_THRESHOLD, LOAD_RULES);
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        Settings.check(settings(), training);
        String base = training.text(BASE);
        try {
            Job job = new Job(training);
            if (givenBase != null) {
                return job.overModel(givenBase, corpus);
            }
            if (base.isEmpty()) {
                return job.overLexicon(corpus);
            }
            List<String> methods = Methods.trainers().stream()
                    .map(Trainer::method)
                    .filter(name -> !name.equals(method()))
                    .toList();
            if (methods.contains(base)) {
                return job.overMethod(Methods.trainer(base), corpus);
            }
            if (!Models.builtInNames().contains(base) && !Files.exists(Path.of(base))) {
                throw new IllegalArgumentException(
                        "base must be a model or one of " + String.join(", ", methods) + ", not '" + base + "'");
            }
            return job.overModel(Models.load(base).tagger(), corpus);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One training. Its settings and any rule file are checked before the corpus is read. */
    private static final class Job {
        private final Training training;
        private final int maxRules;
        private final int minGain;
        private final int folds;
        private final double threshold;
        private final @Nullable Grammar loaded;
        private final List<Sentence> corpus = new ArrayList<>();

        Job(Training training) throws IOException {
            this.training = training;
            maxRules = training.integer(MAX_RULES, 0, 100_000);
            minGain = training.text(MIN_GAIN).equals("auto") ? 0 : training.integer(MIN_GAIN, 1, 1_000_000);
            folds = training.integer(BASE_FOLDS, 2, 100);
            threshold = training.number(BASE_THRESHOLD, 0, 1);
            String file = training.text(LOAD_RULES);
            loaded = file.isEmpty()
                    ? null
                    : Grammar.parse(UserFiles.text(Path.of(file), training.progress()::message), file);
        }

        Tagger overLexicon(Iterable<Sentence> sentences) {
            Lexicon lexicon = Lexicon.of(read(sentences), true);
            if (loaded != null) {
                return CompiledTagger.of(loaded, lexicon);
            }
            Sample sample = new Sample(lexicon.tagSet(), corpus, HeldOut.fromLexicons(corpus, lexicon));
            boolean small = corpus.stream().mapToLong(Sentence::size).sum() < SMALL_CORPUS;
            RuleList rules = ruleList(small ? 2 : 3);
            rules.learn("unknown words", Stage.unknownWords(sample));
            rules.learn("context", Stage.context(sample));
            return CompiledTagger.of(rules.grammar(), lexicon);
        }

        Tagger overMethod(Trainer method, Iterable<Sentence> sentences) {
            read(sentences);
            // A checkpoint of one of these trainings must not be resumed by the next.
            Training plain = Training.defaults()
                    .withSeed(training.seed())
                    .withThreads(training.threads())
                    .withDev(training.dev());
            Tagger model = method.train(corpus, plain.withProgress(training.progress()));
            return correct(
                    model,
                    () -> HeldOut.fromModels(
                            corpus, folds, training.progress(), rest -> method.train(rest, plain), model.tagSet()));
        }

        Tagger overModel(Tagger model, Iterable<Sentence> sentences) {
            Vocabulary tags = read(sentences).tagSet();
            long lacking = tags.names().stream()
                    .filter(tag -> model.tagSet().id(tag) < 0)
                    .count();
            if (2 * lacking > tags.size()) {
                throw new BadInputException("the base model lacks most of the corpus's tags; is the tag column right?");
            }
            return correct(
                    model,
                    () -> corpus.stream()
                            .map(HeldOut.guesses(model, model.tagSet()))
                            .toList());
        }

        private Tagger correct(Tagger model, Supplier<List<Entry[]>> guesses) {
            if (loaded != null) {
                return CompiledTagger.over(loaded, model, threshold);
            }
            RuleList rules = ruleList(GAIN_OVER_A_MODEL);
            rules.learn("corrections", Stage.corrections(new Sample(model.tagSet(), corpus, guesses.get()), threshold));
            return CompiledTagger.over(rules.grammar(), model, threshold);
        }

        private TaggedCorpus read(Iterable<Sentence> sentences) {
            TaggedCorpus tagged = TaggedCorpus.read(sentences, Lexicon.MAX_TAGS);
            corpus.addAll(tagged.sentences());
            return tagged;
        }

        private RuleList ruleList(int usualGain) {
            return new RuleList(maxRules, minGain > 0 ? minGain : usualGain, training.progress());
        }
    }
}
