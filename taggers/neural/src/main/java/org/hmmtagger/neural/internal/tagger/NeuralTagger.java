package org.hmmtagger.neural.internal.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Parameter;
import org.hmmtagger.neural.internal.network.Shape;
import org.hmmtagger.neural.internal.words.Lexicon;
import org.jspecify.annotations.Nullable;

/** A trained network with the names of its words and tags. Nothing may change the weights while it is in use. */
public final class NeuralTagger implements Tagger {
    static final int VERSION = 1;

    private final Network network;
    private final Lexicon lexicon;
    private final Vocabulary tagSet;
    private final boolean keepsSpansValid;
    private final Transitions transitions;

    /** Makes a tagger; with {@code spans} it gives only sequences that are valid in that scheme. */
    public NeuralTagger(Network network, Lexicon lexicon, Vocabulary tagSet, @Nullable SpanTags spans) {
        this.network = network;
        this.lexicon = lexicon;
        this.tagSet = tagSet;
        this.keepsSpansValid = spans != null;
        this.transitions = spans == null ? network.transitions() : spans.restrict(network.transitions());
    }

    @Override
    public String method() {
        return network.shape().architecture().method();
    }

    @Override
    public Vocabulary tagSet() {
        return tagSet;
    }

    @Override
    public boolean knows(String word) {
        return lexicon.knows(word);
    }

    @Override
    public boolean keepsSpansValid() {
        return keepsSpansValid;
    }

    @Override
    public Session newSession() {
        return new NeuralSession(network, lexicon, transitions, network.hasCrf() || keepsSpansValid);
    }

    @Override
    public void writeTo(ModelOutput out) {
        Shape shape = network.shape();
        out.writeInt(VERSION);
        out.writeString(shape.cell().name());
        out.writeInt(shape.layers());
        out.writeInt(shape.hidden());
        out.writeInt(shape.embedding());
        out.writeInt(shape.filters());
        out.writeStrings(tagSet.names());
        out.writeInt(keepsSpansValid ? 1 : 0);
        lexicon.writeTo(out);
        for (Parameter parameter : network.parameters()) {
            for (float[] row : parameter.weights()) {
                out.writeFloats(row);
            }
        }
    }

    @Override
    public List<String> describe() {
        Shape shape = network.shape();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "network: %d %s layer%s of %d units, %s",
                shape.layers(),
                shape.cell().name().toLowerCase(Locale.ROOT),
                shape.layers() == 1 ? "" : "s",
                shape.hidden(),
                shape.directions() == 1 ? "left to right" : "in each direction"));
        lines.add("output: " + (network.hasCrf() ? "a CRF over the sentence" : "a softmax for each word")
                + (keepsSpansValid ? ", held to valid spans" : ""));
        if (lexicon.vectors().size() > 0) {
            lines.add("pretrained vectors: " + lexicon.vectors().size() + " of width "
                    + lexicon.vectors().width());
        }
        List<String> sizes = new ArrayList<>();
        long total = 0;
        for (Parameter parameter : network.parameters()) {
            float[][] weights = parameter.weights();
            total += (long) weights.length * weights[0].length;
            sizes.add(String.format(
                    Locale.ROOT, "  %-28s %7d x %d", parameter.name(), weights.length, weights[0].length));
        }
        lines.add("weights: " + total);
        lines.addAll(sizes);
        return lines;
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return sentence.words().stream()
                .map(word -> lexicon.word(word).id() == Lexicon.UNKNOWN ? "no embedding: read by its spelling" : "")
                .toList();
    }
}
