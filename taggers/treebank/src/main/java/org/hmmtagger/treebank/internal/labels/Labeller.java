package org.hmmtagger.treebank.internal.labels;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Weights;

/** The stage that gives tagged words a further label each, such as their features. */
public final class Labeller implements Stage, Part {
    private static final String METHOD = "labeller";

    final String layer;
    final Evidence evidence;
    final Labels labels;
    final Candidates candidates;
    final Int2IntMap guesses;
    final Weights weights;

    Labeller(
            String layer,
            Evidence evidence,
            Labels labels,
            Candidates candidates,
            Int2IntMap guesses,
            Weights weights) {
        this.layer = layer;
        this.evidence = evidence;
        this.labels = labels;
        this.candidates = candidates;
        this.guesses = guesses;
        this.weights = weights;
    }

    @Override
    public String name() {
        return layer;
    }

    @Override
    public Set<String> needs() {
        return Set.copyOf(evidence.layers());
    }

    @Override
    public Set<String> gives() {
        return Set.of(layer);
    }

    @Override
    public UnaryOperator<Sentence> newSession() {
        return new LabelSession(this);
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public List<String> describe() {
        return List.of(labels.names.size() + " labels, given " + String.join(", ", evidence.layers()) + "; "
                + weights.size() + " weights");
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeString(layer);
        evidence.writeTo(out);
        out.writeStrings(labels.names);
        candidates.writeTo(out);
        Keys.write(guesses, out);
        weights.writeTo(out);
    }

    public static final class Loader implements PartLoader {
        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public Part read(ModelInput in) {
            String layer = in.readString();
            Evidence evidence = Evidence.read(in);
            Labels labels = new Labels(in.readStrings());
            int count = labels.names.size();
            return new Labeller(
                    layer,
                    evidence,
                    labels,
                    Candidates.read(in, count),
                    Keys.read(in, count),
                    Weights.read(in, labels.traitCount));
        }
    }
}
