package org.hmmtagger.crf.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.SavedSize;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.FeatureFunction;
import org.hmmtagger.crf.internal.feature.Features;
import org.hmmtagger.crf.internal.feature.LexiconCounts;
import org.hmmtagger.crf.internal.feature.Spelling;
import org.hmmtagger.crf.internal.feature.Templates;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.model.States;
import org.jspecify.annotations.Nullable;

/** One training, from sentences to a tagger. */
public final class TrainingRun {
    /** L-BFGS is checked on the development set, and for convergence, once in this many iterations. */
    private static final int CHECK_EVERY = 5;

    /** It has converged if the loss fell by less than this share between two checks. */
    private static final double TOLERANCE = 0.002;

    /** The curvature along a weight is guessed to be (its count + this offset) to the power below. */
    private static final float COUNT_OFFSET = 10;

    private static final double COUNT_POWER = 0.7;

    /** Pruning to a size bisects the logarithm of the smallest weight that stays, between these bounds. */
    private static final double LOWEST_CUT = 0.005;

    private static final double HIGHEST_CUT = 20;
    private static final int SEARCH_STEPS = 9;

    final States states;
    final Encoder.Encoded encoded;

    private final Kind kind;
    private final Training training;
    private final Progress progress;
    private final Options options;
    private final List<Fold> folds = new ArrayList<>();
    private final Features features;

    /** Reads the corpus; null templates mean those that the settings name, or else the built-in ones. */
    public TrainingRun(
            Kind kind,
            Iterable<Sentence> sentences,
            Training training,
            @Nullable String templateText,
            List<FeatureFunction> functions) {
        this.kind = kind;
        this.training = training;
        progress = training.progress();
        Settings.check(Options.settings(kind), training);
        options = Options.of(kind, training);
        String file = training.text(Options.TEMPLATES);
        String text = templateText != null
                ? templateText
                : file.isEmpty() ? "defaults" : Options.fileText(Options.TEMPLATES, training);
        Spelling spelling =
                Spelling.withVariants(Options.fileText(Options.VARIANTS, training), training.text(Options.VARIANTS));
        TaggedCorpus tagged = TaggedCorpus.read(sentences, States.MOST_TAGS);
        List<Sentence> corpus = tagged.sentences();
        Vocabulary tags = tagged.tagSet();
        SpanTags scheme = SpanTags.of(tags);
        if (scheme != null && !scheme.isFollowedBy(corpus)) {
            progress.message("the corpus has many spans that are not valid BIO or BIOES, so any sequence is allowed");
            scheme = null;
        }
        states = new States(tags, scheme, kind.isGlobal());
        Templates templates = new Templates(
                text + functions.stream().map(f -> "\n@" + f.name()).collect(Collectors.joining()),
                templateText != null || file.isEmpty() ? "templates" : file,
                DefaultTemplates.choose(corpus, scheme != null, training.lexicon() != null),
                functions);
        Lexicon listed = listed(training, templates, spelling);
        LexiconCounts counts = new LexiconCounts(corpus, tags, scheme, templates, spelling);
        Features[] withoutFold = new Features[LexiconCounts.NO_FOLD + 1];
        try (Workers workers = new Workers(training.threads())) {
            workers.forEach(withoutFold.length, (worker, fold) -> withoutFold[fold] = counts.without(fold, listed));
        }
        features = withoutFold[LexiconCounts.NO_FOLD];
        // The perceptron changes weights after each sentence, so it cannot sum bundles ahead.
        Encoder encoder = new Encoder(states, kind == Kind.PERCEPTRON ? new int[0] : templates.wordGroupSizes());
        for (int i = 0; i < LexiconCounts.FOLDS; i++) {
            Fold fold = new Fold(LexiconCounts.fold(corpus, i), withoutFold[i]);
            encoder.add(fold.sentences(), fold.features());
            folds.add(fold);
            progress.update("finding features", i + 1, LexiconCounts.FOLDS, "");
        }
        encoded = encoder.finish(
                options.minCountFor(corpus.stream().mapToLong(Sentence::size).sum()));
    }

    private static @Nullable Lexicon listed(Training training, Templates templates, Spelling spelling) {
        Lexicon given = training.lexicon();
        if (given == null && templates.readLexicon()) {
            throw new BadInputException("the templates read a lexicon, but none was given").withRemedy("lexicon", "");
        }
        if (given != null && !templates.readLexicon()) {
            training.progress().message("no template reads the lexicon, so this tagger leaves it out");
            return null;
        }
        return given == null ? null : spelling.applyTo(given);
    }

    public Tagger train() {
        Layout layout = encoded.examples().layout();
        List<Sentence> dev = TaggedCorpus.taggedWords(training.dev());
        Encoder devEncoder = new Encoder(states, new int[0]);
        devEncoder.add(dev, features);
        EarlyStopping stopping = new EarlyStopping(kind, states, devEncoder.finishWith(layout));
        String outcome = kind == Kind.PERCEPTRON ? runPerceptron(stopping) : runLbfgs(stopping);
        progress.message(kind.method() + ": " + outcome + stopping.kept());
        return withinSize(layout, stopping.best());
    }

    /** Drops the smallest weights, as few as the limit on the size allows. If that cannot be met, all stay. */
    private Tagger withinSize(Layout layout, float[] weights) {
        DoubleFunction<Tagger> without = smallest ->
                new Compaction(states, layout, weights, smallest).tagger(kind, features, folds, options.scaleFor(kind));
        Tagger whole = without.apply(options.prune());
        if (training.maxBytes() == Long.MAX_VALUE || SavedSize.of(whole) <= training.maxBytes()) {
            return whole;
        }
        Tagger fitting = whole;
        double tooLow = Math.max(options.prune(), LOWEST_CUT);
        double enough = HIGHEST_CUT;
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double middle = Math.sqrt(tooLow * enough);
            Tagger tagger = without.apply(middle);
            if (SavedSize.of(tagger) <= training.maxBytes()) {
                fitting = tagger;
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        return fitting;
    }

    private String runPerceptron(EarlyStopping stopping) {
        Perceptron perceptron = new Perceptron(states, encoded.examples(), options.margin(), training.seed());
        for (int epoch = 1; epoch <= options.iterations(); epoch++) {
            int mistakes = perceptron.epoch();
            stopping.check(perceptron.average(), epoch);
            report(epoch, "loss " + mistakes + " tags" + stopping.latest());
            if (stopping.isOutOfPatience()) {
                return "stopped early after " + epoch + " iterations";
            }
        }
        return "reached the limit of " + options.iterations() + " iterations";
    }

    private String runLbfgs(EarlyStopping stopping) {
        // Each thread has a gradient of its own, and those may take a quarter of the heap.
        long affordable = Runtime.getRuntime().maxMemory()
                / 4
                / Long.BYTES
                / encoded.bundles().cells();
        try (Workers workers = new Workers((int) Math.max(1, Math.min(training.threads(), affordable)))) {
            Likelihood loss = new Likelihood(kind, states, encoded, options.l2(), options.margin(), workers);
            Lbfgs search = new Lbfgs(loss, options.l1(), inverseCurvature(), workers);
            double checkedLoss = search.value();
            for (int iteration = 1; ; iteration++) {
                boolean converged = !search.step();
                boolean isLast = iteration == options.iterations();
                if (converged || isLast || iteration % CHECK_EVERY == 0) {
                    stopping.check(search.point(), iteration);
                    converged |= iteration % CHECK_EVERY == 0 && search.value() > (1 - TOLERANCE) * checkedLoss;
                    checkedLoss = search.value();
                }
                String note = String.format(Locale.ROOT, "loss %.1f", search.value());
                report(iteration, note + stopping.latest());
                if (converged || stopping.isOutOfPatience()) {
                    return (converged ? "converged" : "stopped early") + " after " + iteration + " iterations, " + note;
                }
                if (isLast) {
                    return "reached the limit of " + iteration + " iterations, " + note;
                }
            }
        }
    }

    /** The loss bends more along the weight of a common feature. Allowing for that saves most of the iterations. */
    private float[] inverseCurvature() {
        float[] counts = encoded.examples().layout().counts();
        float[] diagonal = new float[counts.length];
        for (int cell = 0; cell < counts.length; cell++) {
            boolean repeats = cell > 0 && counts[cell] == counts[cell - 1];
            diagonal[cell] =
                    repeats ? diagonal[cell - 1] : (float) StrictMath.pow(counts[cell] + COUNT_OFFSET, -COUNT_POWER);
        }
        return diagonal;
    }

    private void report(int iteration, String note) {
        progress.update("training " + kind.method(), iteration, options.iterations(), note);
    }
}
