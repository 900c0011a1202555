package org.hmmtagger.neural.internal.tagger;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.neural.internal.network.Batch;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Pass;
import org.hmmtagger.neural.internal.network.ScoreLattice;
import org.hmmtagger.neural.internal.network.Token;
import org.hmmtagger.neural.internal.words.Lexicon;

/** Scores one sentence at a time. A very long one is read in overlapping windows, as a token takes kilobytes. */
final class NeuralSession implements Tagger.Session {
    /** Words scored in one window. */
    private static final int WINDOW = 512;

    /** Words on each side of a window that are read as its context. */
    private static final int MARGIN = 64;

    private final Lexicon lexicon;
    private final boolean needsViterbi;
    private final Batch batch;
    private final Pass pass;
    private final EncodingCache cache;
    private final ScoreLattice lattice;
    private final Decoder decoder = new Decoder();
    private final Token[] missed = new Token[WINDOW + 2 * MARGIN];
    private final String[] missedWords = new String[missed.length];

    NeuralSession(Network network, Lexicon lexicon, Transitions transitions, boolean needsViterbi) {
        this.lexicon = lexicon;
        this.needsViterbi = needsViterbi;
        batch = new Batch(network, false);
        pass = new Pass(network, false);
        cache = new EncodingCache(network.shape().directions());
        lattice = new ScoreLattice(transitions);
    }

    @Override
    public void tag(Sentence sentence, int[] tagIds) {
        score(sentence);
        if (needsViterbi) {
            decoder.viterbi(lattice, tagIds);
            return;
        }
        for (int i = 0; i < sentence.size(); i++) {
            tagIds[i] = lattice.best(i);
        }
    }

    @Override
    public Lattice lattice(Sentence sentence, Constraints constraints) {
        score(sentence);
        return lattice.constrained(constraints);
    }

    private void score(Sentence sentence) {
        lattice.reset(sentence.size());
        for (int from = 0; from < sentence.size(); from += WINDOW) {
            int to = Math.min(sentence.size(), from + WINDOW);
            int first = Math.max(0, from - MARGIN);
            encode(sentence, first, Math.min(sentence.size(), to + MARGIN));
            pass.score(batch, 0, 1);
            for (int i = from; i < to; i++) {
                lattice.set(i, batch.token(i - first));
            }
        }
    }

    private void encode(Sentence sentence, int from, int to) {
        batch.clear();
        batch.add(to - from);
        int misses = 0;
        for (int i = from; i < to; i++) {
            Token token = batch.token(i - from);
            if (!cache.restore(sentence.word(i), token)) {
                token.setWord(lexicon.word(sentence.word(i)));
                missedWords[misses] = sentence.word(i);
                missed[misses++] = token;
            }
        }
        pass.encode(missed, 0, misses);
        for (int i = 0; i < misses; i++) {
            cache.save(missedWords[i], missed[i]);
        }
    }
}
