package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** A sentence's tag scores as a lattice, for the shared decoder. Grow-only. */
public final class ScoreLattice implements DenseLattice {
    private final Transitions transitions;
    private float[][] scores = new float[0][];
    private int length;

    public ScoreLattice(Transitions transitions) {
        this.transitions = transitions;
    }

    /** Starts a sentence; {@link #set} must then fill each position. */
    public void reset(int length) {
        this.length = length;
        int made = scores.length;
        if (length > made) {
            scores = Arrays.copyOf(scores, length);
            for (int position = made; position < length; position++) {
                scores[position] = new float[transitions.labels()];
            }
        }
    }

    public void set(int position, Token token) {
        System.arraycopy(token.scores, 0, scores[position], 0, token.scores.length);
    }

    /** Returns the tag of the highest score at a position; of equals, the lowest. */
    public int best(int position) {
        float[] row = scores[position];
        int best = 0;
        for (int tag = 1; tag < row.length; tag++) {
            best = row[tag] > row[best] ? tag : best;
        }
        return best;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public Transitions transitions() {
        return transitions;
    }

    @Override
    public void logScores(int position, double[] row) {
        for (int tag = 0; tag < scores[position].length; tag++) {
            row[tag] = scores[position][tag];
        }
    }
}
