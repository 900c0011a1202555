package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;

/**
 * Holds a user's words to their tags. A tag that the model has becomes a constraint on its lattice. One that it lacks is
 * written over whatever the model chose. A soft dictionary gives way where the model knows better.
 */
final class DictionaryTagger implements Tagger {
    /** A soft entry's tag is dropped where the model knows the word and gives the tag less than this probability. */
    private static final double LEAST_PROBABILITY = 0.01;

    private final Tagger base;
    private final boolean soft;
    private final DictionaryIndex dictionary;
    private final Vocabulary tagSet;

    DictionaryTagger(Tagger base, DictionaryIndex dictionary, Set<String> userTags, boolean soft) {
        this.soft = soft;
        this.base = base;
        this.dictionary = dictionary;
        Set<String> all = new LinkedHashSet<>(base.tagSet().names());
        all.addAll(userTags);
        tagSet = Vocabulary.of(all);
    }

    @Override
    public String method() {
        return base.method();
    }

    @Override
    public Vocabulary tagSet() {
        return tagSet;
    }

    @Override
    public boolean knows(String word) {
        return base.knows(word);
    }

    @Override
    public boolean isInduced() {
        return base.isInduced();
    }

    @Override
    public boolean keepsSpansValid() {
        return base.keepsSpansValid();
    }

    @Override
    public List<String> describe() {
        return base.describe();
    }

    @Override
    public List<String> explain(Sentence sentence) {
        List<String> notes = new ArrayList<>(base.explain(sentence));
        HeldSession held = new HeldSession();
        held.lookUp(sentence, Constraints.none());
        for (int i = 0; i < sentence.size(); i++) {
            if (held.fixed[i] >= 0) {
                notes.set(i, "from the user dictionary");
            }
        }
        return notes;
    }

    @Override
    public void writeTo(ModelOutput out) {
        throw new UnsupportedOperationException("a user dictionary is not saved with a model");
    }

    @Override
    public Session newSession() {
        return new HeldSession();
    }

    private final class HeldSession implements Session {
        private final Session session = base.newSession();
        private final Decoder decoder = new Decoder();
        private final int modelTags = base.tagSet().size();

        /** The tag that each word must have, or -1. */
        private int[] fixed = new int[0];

        @Override
        public void tag(Sentence sentence, int[] tagIds) {
            session.tag(sentence, tagIds);
            lookUp(sentence, Constraints.none());
            boolean differs = false;
            for (int i = 0; i < sentence.size(); i++) {
                differs |= fixed[i] >= 0 && fixed[i] < modelTags && fixed[i] != tagIds[i];
            }
            if (differs && !decodes(sentence, Constraints.none(), tagIds)) {
                session.tag(sentence, tagIds);
            }
            for (int i = 0; i < sentence.size(); i++) {
                tagIds[i] = fixed[i] >= 0 ? fixed[i] : tagIds[i];
            }
        }

        @Override
        public Lattice lattice(Sentence sentence, Constraints constraints) {
            constraints.requireWithin(sentence.size(), tagSet.size());
            lookUp(sentence, constraints);
            int[] best = new int[sentence.size()];
            boolean possible = decodes(sentence, constraints, best);
            if (possible && tagSet.size() == modelTags) {
                return session.lattice(sentence, merged(sentence, constraints, fixed));
            }
            if (!possible) {
                // The model forbids the user's tags together, as it does an I- tag after O; they still win.
                int[] free = new int[sentence.size()];
                Arrays.fill(free, -1);
                decoder.viterbi(session.lattice(sentence, merged(sentence, constraints, free)), best);
            }
            for (int i = 0; i < best.length; i++) {
                best[i] = fixed[i] >= 0 ? best[i] : -1;
            }
            return Relabelling.of(session.lattice(sentence, merged(sentence, constraints, best)), fixed, tagSet.size());
        }

        private boolean decodes(Sentence sentence, Constraints constraints, int[] tagIds) {
            Lattice lattice = session.lattice(sentence, merged(sentence, constraints, fixed));
            return decoder.viterbi(lattice, tagIds) > Double.NEGATIVE_INFINITY;
        }

        /** The caller's constraints come before the dictionary. */
        private void lookUp(Sentence sentence, Constraints constraints) {
            if (fixed.length < sentence.size()) {
                fixed = new int[2 * sentence.size()];
            }
            Marginals own = null;
            for (int i = 0; i < sentence.size(); i++) {
                String tag = dictionary.tag(sentence.word(i));
                int id = tag.isEmpty() ? -1 : tagSet.id(tag);
                if (soft && id >= 0 && id < modelTags && base.knows(sentence.word(i))) {
                    own = own == null ? decoder.marginals(session.lattice(sentence, Constraints.none())) : own;
                    id = own.probability(i, id) < LEAST_PROBABILITY ? -1 : id;
                }
                fixed[i] = id >= 0 && constraints.allows(i, id) ? id : -1;
                if (fixed[i] < 0 && constraints.restricts(i)) {
                    int first = allowed(constraints, i, tagSet.size()).nextSetBit(0);
                    fixed[i] = first >= modelTags ? first : -1;
                }
            }
        }

        private Constraints merged(Sentence sentence, Constraints constraints, int[] held) {
            Constraints.Builder merged = Constraints.builder();
            for (int i = 0; i < sentence.size(); i++) {
                if (held[i] >= 0 && held[i] < modelTags) {
                    merged.hold(i, held[i]);
                } else if (fixed[i] < 0 && constraints.restricts(i)) {
                    merged.allow(i, allowed(constraints, i, modelTags));
                }
            }
            return merged.build();
        }

        private BitSet allowed(Constraints constraints, int position, int labels) {
            BitSet allowed = new BitSet();
            for (int id = 0; id < labels; id++) {
                allowed.set(id, constraints.allows(position, id));
            }
            return allowed;
        }
    }
}
