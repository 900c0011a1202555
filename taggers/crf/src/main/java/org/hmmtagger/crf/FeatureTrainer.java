package org.hmmtagger.crf;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.train.Options;
import org.hmmtagger.crf.internal.train.TrainingRun;
import org.jspecify.annotations.Nullable;

/**
 * Trains a feature-based tagger, with the built-in features or your own. Immutable. With the built-in ones it is the
 * same as the trainer that {@link org.hmmtagger.core.method.Methods} finds by name.
 */
public final class FeatureTrainer implements Trainer {
    private final Kind kind;
    private final @Nullable String templates;
    private final List<FeatureFunction> functions;

    private FeatureTrainer(Kind kind, @Nullable String templates, List<FeatureFunction> functions) {
        this.kind = kind;
        this.templates = templates;
        this.functions = functions;
    }

    /** Returns a trainer of maximum-entropy models, which tag each word without regard to the other tags. */
    public static FeatureTrainer maxent() {
        return new FeatureTrainer(Kind.MAXENT, null, List.of());
    }

    /** Returns a trainer of maximum-entropy Markov models, which are normalised at each position. */
    public static FeatureTrainer memm() {
        return new FeatureTrainer(Kind.MEMM, null, List.of());
    }

    /** Returns a trainer of linear-chain conditional random fields. */
    public static FeatureTrainer crf() {
        return new FeatureTrainer(Kind.CRF, null, List.of());
    }

    /** Returns a trainer of averaged structured perceptrons. */
    public static FeatureTrainer perceptron() {
        return new FeatureTrainer(Kind.PERCEPTRON, null, List.of());
    }

    /** Returns this trainer with the text of a template file, which takes the place of the {@code templates} setting. */
    public FeatureTrainer withTemplates(String text) {
        return new FeatureTrainer(kind, text, functions);
    }

    /**
     * Returns this trainer with the features of a function added to those of its templates.
     *
     * @throws IllegalArgumentException if the function's name is unfit or taken
     */
    public FeatureTrainer withFunction(FeatureFunction function) {
        String name = function.name();
        if (!name.matches("[^#\\p{Z}\\p{Cc}]+")
                || functions.stream().anyMatch(other -> other.name().equals(name))) {
            throw new IllegalArgumentException(
                    "a function needs a name of its own without spaces or #: '" + name + "'");
        }
        List<FeatureFunction> more = new ArrayList<>(functions);
        more.add(function);
        return new FeatureTrainer(kind, templates, List.copyOf(more));
    }

    @Override
    public String method() {
        return kind.method();
    }

    @Override
    public List<Setting> settings() {
        return Options.settings(kind);
    }

    @Override
    public boolean usesLexicon() {
        return true;
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        return new TrainingRun(kind, corpus, training, templates, functions).train();
    }
}
