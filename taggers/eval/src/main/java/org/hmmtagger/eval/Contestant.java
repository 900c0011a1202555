package org.hmmtagger.eval;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.method.Methods;
import org.jspecify.annotations.Nullable;

/** A tagger as it enters a {@link Contest}: its name, and what else is to be measured of it. Immutable. */
public final class Contestant {
    final String name;
    final Tagger tagger;
    final @Nullable Tokenizer tokenizer;

    /** The names that the tag ids are scored under. */
    final List<String> tags;

    final List<String> layers;

    private final @Nullable UnaryOperator<Sentence> annotator;
    private final @Nullable Tagger baseline;
    private final UnaryOperator<String> mapping;

    private Contestant(
            String name,
            Tagger tagger,
            @Nullable Tagger baseline,
            @Nullable Tokenizer tokenizer,
            UnaryOperator<String> mapping,
            List<String> layers,
            @Nullable UnaryOperator<Sentence> annotator) {
        this.layers = layers;
        this.annotator = annotator;
        this.name = name;
        this.tagger = tagger;
        this.baseline = baseline;
        this.tokenizer = tokenizer;
        this.mapping = mapping;
        tags = tagger.tagSet().names().stream().map(mapping).toList();
    }

    /** Enters a tagger, beside the baseline that it keeps, if any. */
    public static Contestant of(String name, Tagger tagger) {
        return new Contestant(name, tagger, tagger.baseline(), null, UnaryOperator.identity(), List.of(), null);
    }

    /** Returns this contestant beside a baseline that gives each word its most frequent tag in a training corpus. */
    public Contestant withBaselineFrom(List<Sentence> training) {
        Tagger trained = Methods.trainer("baseline").train(Gold.forTraining(training));
        return new Contestant(name, tagger, trained, tokenizer, mapping, layers, annotator);
    }

    /** Returns this contestant with its tags, and its baseline's, replaced before they are scored. */
    public Contestant withTagMapping(UnaryOperator<String> mapping) {
        return new Contestant(name, tagger, baseline, tokenizer, mapping, layers, annotator);
    }

    /** Returns this contestant scored from running text too, as in {@link RawEvaluation}. */
    public Contestant withTokenizer(Tokenizer tokenizer) {
        return new Contestant(name, tagger, baseline, tokenizer, mapping, layers, annotator);
    }

    /**
     * Returns this contestant scored on layers too.
     *
     * @param annotator takes the tagger's place, and returns words with its tags and those layers
     */
    public Contestant withLayers(List<String> layers, UnaryOperator<Sentence> annotator) {
        return new Contestant(name, tagger, baseline, tokenizer, mapping, List.copyOf(layers), annotator);
    }

    /** Returns a function, for one thread, that tags words and maps the tags. */
    UnaryOperator<Sentence> tagging() {
        UnaryOperator<Sentence> whole = annotator;
        if (whole == null) {
            return tagging(tagger);
        }
        return words -> {
            Sentence annotated = whole.apply(words);
            return annotated.withTags(annotated.tags().stream().map(mapping).toList());
        };
    }

    /** Returns the same for the baseline, if there is one. */
    @Nullable
    UnaryOperator<Sentence> guessing() {
        return baseline == null ? null : tagging(baseline);
    }

    private UnaryOperator<Sentence> tagging(Tagger source) {
        Tagger.Session session = source.newSession();
        List<String> names = source.tagSet().names().stream().map(mapping).toList();
        return words -> {
            int[] ids = new int[words.size()];
            session.tag(words, ids);
            return words.withTags(Arrays.stream(ids).mapToObj(names::get).toList());
        };
    }
}
