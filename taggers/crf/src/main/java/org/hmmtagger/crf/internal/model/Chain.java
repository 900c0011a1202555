package org.hmmtagger.crf.internal.model;

import java.util.Arrays;
import org.hmmtagger.core.lattice.Transitions;

/** The weights between neighbouring states. They are stored as a row per from-state, then the starts, then the ends. */
public final class Chain {
    final Transitions transitions;
    final int size;

    /** For an MEMM, the exponentials of the rows and the starts; otherwise empty. */
    final double[][] exponentials;

    /** Reads the first {@link #cells} weights; if {@code validOnly}, invalid span sequences are impossible. */
    public Chain(Kind kind, States states, float[] weights, boolean validOnly) {
        size = states.size();
        double[][] rows = new double[size + 2][size];
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < size; to++) {
                boolean valid = !validOnly
                        || (from < size
                                ? states.canFollow(from, to)
                                : from == size ? states.canStart(to) : states.canEnd(to));
                rows[from][to] = valid ? weights[from * size + to] : Double.NEGATIVE_INFINITY;
            }
        }
        transitions = Transitions.ofLogScores(rows[size], Arrays.copyOf(rows, size), rows[size + 1]);
        exponentials = new double[kind == Kind.MEMM ? size + 1 : 0][size];
        for (int from = 0; from < exponentials.length; from++) {
            for (int to = 0; to < size; to++) {
                exponentials[from][to] = Math.exp(rows[from][to]);
            }
        }
    }

    public static int cells(int states) {
        return (states + 2) * states;
    }
}
