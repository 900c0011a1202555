package org.hmmtagger.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Release;
import org.hmmtagger.core.internal.SavedSize;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Trains a whole model from a corpus: its tagger, a segmenter if one is asked for, and the facts of how it was made.
 * Words without a tag are left out of the tagger's training. Immutable.
 */
public final class ModelTrainer {
    /** The method of the tagger when a user names none. */
    public static final String DEFAULT_METHOD = "hmm";

    /** The method that induces tags when a user names none. */
    public static final String DEFAULT_INDUCER = "unsupervised";

    /** The method of the segmenter when a user names none. */
    public static final String DEFAULT_SEGMENTER = "crf";

    /** The greatest weight of a corpus. */
    public static final int GREATEST_WEIGHT = 1000;

    /** What a limit on the size sets aside for the file's header and facts. */
    private static final int BYTES_OF_FACTS = 2000;

    /** A pipeline turns this setting on where a method has it, as raw text holds signs that no treebank does. */
    private static final String FOR_RAW_TEXT = "unicode-classes";

    private final Trainer trainer;
    private final Lessons.Plan plan;
    private final Training training;
    private final @Nullable Trainer segmenter;
    private final boolean whole;

    private ModelTrainer(
            Trainer trainer, Lessons.Plan plan, Training training, @Nullable Trainer segmenter, boolean whole) {
        this.whole = whole;
        this.plan = plan;
        this.trainer = trainer;
        this.training = training;
        this.segmenter = segmenter;
    }

    /**
     * Returns the trainer of a model whose tagger is of a method.
     *
     * @throws IllegalArgumentException if a setting is none of that method's
     */
    public static ModelTrainer of(Trainer trainer, Training training) {
        List<String> known = trainer.settings().stream().map(Setting::name).toList();
        for (String name : training.settingNames()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("'" + name + "' is no setting of the method " + trainer.method()
                        + (known.isEmpty() ? ", which has none" : "; it has " + String.join(", ", known)));
            }
        }
        if (training.maxBytes() != Long.MAX_VALUE && !trainer.prunes()) {
            throw new IllegalArgumentException("the method " + trainer.method() + " cannot prune to a size");
        }
        if (training.anyCase() && !trainer.needsTags()) {
            throw new IllegalArgumentException(
                    "the method " + trainer.method() + " induces its tags, so it cannot learn from recased sentences");
        }
        return new ModelTrainer(trainer, Lessons.Plan.NONE, training, null, false);
    }

    /** Returns this trainer also learning to cut unspaced text into the corpus's words, by a method. */
    public ModelTrainer withSegmenter(Trainer segmenter) {
        if (!segmenter.needsTags()) {
            throw new IllegalArgumentException(
                    "the method " + segmenter.method() + " induces its tags, so it cannot learn to segment");
        }
        return new ModelTrainer(trainer, plan, training, segmenter, whole);
    }

    /**
     * Returns this trainer also learning whatever else a treebank has: where sentences and tokens end, multiword tokens,
     * the other tags, features and lemmas. The listener hears what was left out. The corpus must be read {@link
     * ReadOptions#withLayers}, and the artifact {@code tagger-treebank} must be present.
     */
    public ModelTrainer withPipeline() {
        if (!trainer.needsTags()) {
            throw new IllegalArgumentException(
                    "the method " + trainer.method() + " induces its tags, so a pipeline cannot be built on it");
        }
        boolean offered =
                trainer.settings().stream().anyMatch(setting -> setting.name().equals(FOR_RAW_TEXT));
        Training suited = offered && !training.settingNames().contains(FOR_RAW_TEXT)
                ? training.with(FOR_RAW_TEXT, "true")
                : training;
        return new ModelTrainer(trainer, plan, suited, segmenter, true);
    }

    /**
     * Returns this trainer showing the tagger each sentence of a file or folder of the corpus several times, from 1 to
     * {@link #GREATEST_WEIGHT}.
     */
    public ModelTrainer withWeight(Path corpus, int times) {
        if (times < 1 || times > GREATEST_WEIGHT) {
            throw new IllegalArgumentException(
                    "the weight of " + corpus + " must be from 1 to " + GREATEST_WEIGHT + ", not " + times);
        }
        return new ModelTrainer(trainer, plan.withWeight(corpus, times), training, segmenter, whole);
    }

    /**
     * Returns this trainer with the tagger also learning from unlabelled text, as a teacher cuts and tags it. Any tags
     * that the text has are ignored.
     *
     * @param teacher which gives the corpus's kind of tags
     * @param name what to call it in messages and in the model's facts
     * @param unlabelled files or folders, at least one
     */
    public ModelTrainer withTeacher(Pipeline teacher, String name, List<Path> unlabelled) {
        if (!trainer.needsTags()) {
            throw new IllegalArgumentException(
                    "the method " + trainer.method() + " induces its tags, so it has no use for a teacher");
        }
        if (unlabelled.isEmpty()) {
            throw new IllegalArgumentException("a teacher needs unlabelled text");
        }
        Lessons.Plan taught = new Lessons.Plan(plan.weights(), new Teacher(teacher, name, List.copyOf(unlabelled)));
        return new ModelTrainer(trainer, taught, training, segmenter, whole);
    }

    /** Returns how to read a corpus for this method: with tags, or as any text if the method induces its own. */
    public static ReadOptions readOptions(Trainer trainer) {
        return trainer.needsTags()
                ? ReadOptions.tagged().withUntaggedWords()
                : ReadOptions.untagged(new EnglishTokenizer());
    }

    /**
     * Trains on what is left of a corpus, reading it once.
     *
     * @param name what to call the corpus in messages
     * @throws BadInputException if the corpus is empty or unfit
     * @throws IllegalArgumentException if a setting has a bad value
     */
    public Model train(CorpusReader reader, String name) throws IOException {
        if (training.lexicon() != null && !trainer.usesLexicon() && !whole) {
            if (segmenter == null || !segmenter.usesLexicon()) {
                throw new IllegalArgumentException("the method " + trainer.method() + " has no use for a lexicon");
            }
            training.progress()
                    .message("only the segmenter uses the lexicon; the method " + trainer.method() + " does not");
        }
        if (training.lexicon() != null && segmenter != null && !segmenter.usesLexicon()) {
            training.progress().message("the segmenter's method, " + segmenter.method() + ", does not use the lexicon");
        }
        Treebank treebank = whole ? new Treebank() : null;
        TrainingCorpus corpus = new TrainingCorpus(
                reader, name, trainer.needsTags(), segmenter != null, treebank == null ? entry -> {} : treebank);
        List<Sentence> dev = trainer.needsTags() ? TaggedCorpus.taggedWords(training.dev()) : training.dev();
        Model model;
        Map<String, String> added;
        try (Lessons lessons = new Lessons(corpus, plan, trainer, training)) {
            model = Model.of(trainTagger(lessons, training.withDev(dev)));
            added = lessons.finish();
        }
        if (segmenter != null) {
            model = model.withSegmenter(
                    ChineseTokenizer.trainSegmenter(segmenter, corpus.words(), training.withMaxBytes(Long.MAX_VALUE)));
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "settings",
                trainer.settings().stream()
                        .filter(setting -> !training.text(setting).isEmpty())
                        .map(setting -> setting.name() + "=" + training.text(setting))
                        .collect(Collectors.joining(" ")));
        facts.put("seed", Long.toString(training.seed()));
        facts.put("sentences", Long.toString(corpus.sentences()));
        facts.put("tokens", Long.toString(corpus.tokens()));
        facts.putAll(added);
        facts.put(Model.TAG_COLUMN, corpus.tagColumn());
        facts.put("trained by", "hmm-tagger " + Release.version());
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            model = fact.getValue().isEmpty() ? model : model.withFact(fact.getKey(), fact.getValue());
        }
        return treebank == null ? model : treebank.addTo(model, training);
    }

    private Tagger trainTagger(Lessons lessons, Training options) {
        long limit = options.maxBytes();
        if (limit == Long.MAX_VALUE) {
            return trainer.train(lessons, options);
        }
        Tagger tagger = trainer.train(lessons, options.withMaxBytes(Math.max(1, limit - BYTES_OF_FACTS)));
        long size = SavedSize.of(tagger);
        if (size > limit) {
            options.progress().message("the method cannot prune the tagger to " + limit + " bytes; it takes " + size);
        }
        return tagger;
    }
}
