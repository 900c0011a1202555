package org.hmmtagger.crf.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.crf.internal.feature.Features;
import org.hmmtagger.crf.internal.feature.WordProfiles;
import org.jspecify.annotations.Nullable;

/** A trained model of any {@link Kind}. */
public final class FeatureTagger implements Tagger {
    private static final double LARGEST_WEIGHT = 1e6;

    /** An MEMM exponentiates its transitions. */
    private static final double LARGEST_MEMM_TRANSITION = 600;

    final States states;
    final Features features;
    final WeightTable weights;
    final double unit;
    final Chain chain;
    final Contenders contenders;
    final WordProfiles profiles;

    private final Kind kind;
    private final float[] transitions;
    private final List<String> strongest;

    /** Makes a model; {@code strongest} has the lines that name its strongest features, which only training knows. */
    public FeatureTagger(
            Kind kind,
            States states,
            Features features,
            float[] transitions,
            WeightTable weights,
            double unit,
            List<String> strongest) {
        this.kind = kind;
        this.states = states;
        this.features = features;
        this.transitions = transitions;
        this.weights = weights;
        this.unit = unit;
        this.strongest = strongest;
        chain = new Chain(kind, states, transitions, true);
        contenders = new Contenders(chain.transitions);
        profiles = new WordProfiles(features, weights);
    }

    @Override
    public String method() {
        return kind.method();
    }

    @Override
    public int formatVersion() {
        return features.listed() == null ? 1 : 2;
    }

    @Override
    public Vocabulary tagSet() {
        return states.tags();
    }

    @Override
    public boolean knows(String word) {
        return features.knows(word);
    }

    @Override
    public boolean keepsSpansValid() {
        return states.marksSpans();
    }

    @Override
    public @Nullable Lexicon lexicon() {
        return features.listed();
    }

    @Override
    public Session newSession() {
        return new FeatureSession(this);
    }

    @Override
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add("known words: " + features.knownWords());
        Lexicon listed = features.listed();
        if (listed != null) {
            lines.addAll(listed.describe());
        }
        lines.add("features: " + weights.features() + ", with " + weights.weights() + " weights");
        if (states.marksSpans()) {
            lines.add("spans: only valid tag sequences are decoded");
        }
        lines.add("templates:");
        features.templates().lines().forEach(line -> lines.add("  " + line));
        lines.add("strongest features:");
        strongest.forEach(line -> lines.add("  " + line));
        return lines;
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return Reasons.of(this, sentence);
    }

    @Override
    public void writeTo(ModelOutput out) {
        states.writeTo(out);
        features.writeTo(out);
        out.writeFloats(transitions);
        weights.writeTo(out);
        out.writeDouble(unit);
        out.writeStrings(strongest);
    }

    static FeatureTagger read(Kind kind, ModelInput in) {
        States states = States.read(in);
        Features features = Features.read(in);
        float[] transitions = in.readFloats();
        in.require(transitions.length == Chain.cells(states.size()), "number of transitions");
        for (double weight : transitions) {
            in.require(
                    Math.abs(weight) <= (kind == Kind.MEMM ? LARGEST_MEMM_TRANSITION : LARGEST_WEIGHT), "transition");
        }
        WeightTable weights = WeightTable.read(in, states.size());
        double unit = in.readDouble();
        in.require(unit > 0 && unit <= LARGEST_WEIGHT / WeightTable.MOST_UNITS, "unit of weight");
        return new FeatureTagger(kind, states, features, transitions, weights, unit, in.readStrings());
    }
}
