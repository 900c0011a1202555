package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Weights;
import org.hmmtagger.treebank.internal.linear.WordCache;

/** The stage that gives each word its lemma: by the edit that a dictionary has for it, or else by the best that fits. */
public final class Lemmatizer implements Stage, Part {
    private static final String METHOD = "lemmatizer";

    private final LemmaCandidates candidates;
    private final Int2IntMap dictionary;
    private final Weights weights;

    /** The dictionary has a {@link Casing#rule} for the keys of {@link Form}s. */
    Lemmatizer(LemmaCandidates candidates, Int2IntMap dictionary, Weights weights) {
        this.candidates = candidates;
        this.dictionary = dictionary;
        this.weights = weights;
    }

    String lemma(Form form, Features scratch) {
        for (int level = 0; level < Form.LEVELS; level++) {
            int rule = dictionary.get(form.key(level));
            Edit edit = rule < 0 ? null : candidates.edits().get(rule / Casing.COUNT);
            // Keys can collide.
            if (edit != null && edit.stem(Spelling.lower(form.word())) >= 0) {
                return (Casing.isMixed(form.word()) ? Casing.KEPT : Casing.of(rule)).apply(edit, form.word());
            }
        }
        LemmaCandidates.Proposal proposal = candidates.propose(form, "");
        return proposal.lemmas().get(weights.best(form.features(scratch), proposal.traits(), candidates.traitCount()));
    }

    @Override
    public UnaryOperator<Sentence> newSession() {
        return new Session();
    }

    private final class Session implements UnaryOperator<Sentence> {
        private final WordCache<String> cache = new WordCache<>();
        private final Features features = new Features();

        @Override
        public Sentence apply(Sentence sentence) {
            List<List<String>> columns = Form.columns(sentence, candidates.evidence());
            String[] lemmas = new String[sentence.size()];
            for (int i = 0; i < lemmas.length; i++) {
                long hash = cache.hash(sentence.word(i), columns, i);
                String lemma = cache.get(hash);
                if (lemma == null) {
                    lemma = lemma(Form.of(sentence.word(i), Evidence.valuesAt(columns, i)), features);
                    cache.put(hash, lemma);
                }
                lemmas[i] = lemma;
            }
            return sentence.withLayer(Layers.LEMMA, List.of(lemmas));
        }
    }

    @Override
    public String name() {
        return Layers.LEMMA;
    }

    @Override
    public Set<String> needs() {
        return Set.copyOf(candidates.evidence().layers());
    }

    @Override
    public Set<String> gives() {
        return Set.of(Layers.LEMMA);
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public List<String> describe() {
        return List.of(candidates.edits().size() + " edits, given "
                + String.join(", ", candidates.evidence().layers()) + "; " + dictionary.size() + " dictionary entries; "
                + weights.size() + " weights");
    }

    @Override
    public void writeTo(ModelOutput out) {
        candidates.evidence().writeTo(out);
        candidates.edits().writeTo(out);
        Keys.write(candidates.known(), out);
        Keys.write(dictionary, out);
        weights.writeTo(out);
    }

    public static final class Loader implements PartLoader {
        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public Part read(ModelInput in) {
            LemmaCandidates candidates =
                    new LemmaCandidates(Evidence.read(in), Edits.read(in), Keys.read(in, Integer.MAX_VALUE));
            return new Lemmatizer(
                    candidates,
                    Keys.read(in, Casing.COUNT * candidates.edits().size()),
                    Weights.read(in, candidates.traitCount()));
        }
    }
}
