package org.hmmtagger.rules.internal.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Spelling;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Form;

/** Makes a statistical model stand in for a lexicon: a word's readings are the tags that it finds plausible there. */
public final class Guesser {
    /** The least probability of a reading. */
    private static final double PLAUSIBLE = 0.01;

    private final Tagger model;
    private final Tagger.Session session;
    private final Decoder decoder = new Decoder();
    private final double[] row;
    private final IntArrayList ranked = new IntArrayList();

    public Guesser(Tagger model) {
        this.model = model;
        session = model.newSession();
        row = new double[model.tagSet().size()];
    }

    /** Tells whether transformations must leave a word's tag alone. */
    public static boolean isSettled(Entry guess, double threshold) {
        return threshold < 1 && guess.weights()[0] >= threshold;
    }

    /** Returns an entry for each word, with the tag of the best path first and probabilities as weights. */
    public Entry[] guess(Sentence sentence, Constraints constraints) {
        Lattice lattice = lattice(sentence, constraints);
        int[] best = new int[sentence.size()];
        decoder.viterbi(lattice, best);
        Marginals marginals = decoder.marginals(lattice);
        Entry[] entries = new Entry[best.length];
        for (int position = 0; position < best.length; position++) {
            marginals.row(position, row);
            entries[position] = entry(sentence.word(position), best[position]);
        }
        return entries;
    }

    Lattice lattice(Sentence sentence, Constraints constraints) {
        return session.lattice(sentence, constraints);
    }

    private Entry entry(String word, int best) {
        ranked.clear();
        ranked.add(best);
        for (int tag = 0; tag < row.length; tag++) {
            if (tag != best && row[tag] >= PLAUSIBLE) {
                int at = ranked.size();
                while (at > 1 && row[ranked.getInt(at - 1)] < row[tag]) {
                    at--;
                }
                ranked.add(at, tag);
            }
        }
        float[] weights = new float[ranked.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) row[ranked.getInt(i)];
        }
        int familiarity = 0;
        if (!model.knows(word) && !model.knows(Spelling.normalize(word))) {
            familiarity = model.knows(Spelling.fold(word)) ? Form.UNKNOWN : Form.UNKNOWN | Form.UNSEEN;
        }
        return new Entry(ranked.toIntArray(), weights, familiarity);
    }
}
