package org.hmmtagger.crf.internal.train;

import java.util.Arrays;
import org.hmmtagger.crf.internal.model.ScoreLattice;

/**
 * Tagged sentences as arrays of numbers.
 *
 * @param firstToken for each sentence, and one more for the end
 * @param rows the weights that bear on each token
 * @param gold the state of each token; -1 for a tag that training never saw
 */
record Examples(int[] firstToken, Rows rows, int[] gold) {
    Layout layout() {
        return rows.layout();
    }

    int sentences() {
        return firstToken.length - 1;
    }

    int length(int sentence) {
        return firstToken[sentence + 1] - firstToken[sentence];
    }

    int longest() {
        int longest = 0;
        for (int sentence = 0; sentence < sentences(); sentence++) {
            longest = Math.max(longest, length(sentence));
        }
        return longest;
    }

    /** Fills a lattice, with {@code margin} added to the score of every wrong state, and returns its scores. */
    double[] score(int sentence, float[] weights, double margin, ScoreLattice lattice) {
        int states = layout().states();
        int length = length(sentence);
        double[] scores = lattice.resize(length);
        Arrays.fill(
                scores,
                0,
                length * states,
                margin + rows.prefetch(firstToken[sentence], firstToken[sentence + 1], weights));
        for (int i = 0; i < length; i++) {
            int token = firstToken[sentence] + i;
            if (margin > 0) {
                scores[i * states + gold[token]] = 0;
            }
            rows.addTo(scores, i * states, token, weights);
        }
        return scores;
    }

    /** Returns the cell of the move into a position of a path that starts at {@code path[start]}, or of its end. */
    int transition(int[] path, int start, int position, int length) {
        int states = layout().states();
        if (position == length) {
            return (states + 1) * states + path[start + length - 1];
        }
        return (position == 0 ? states : path[start + position - 1]) * states + path[start + position];
    }
}
