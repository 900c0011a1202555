package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** Transitions exponentiated once, each table divided by its greatest weight, so that sums are multiply-add. */
final class Weights {
    private @Nullable Transitions loaded;
    int size;
    double[] start = new double[0];
    double[] end = new double[0];
    final Matrix moves = new Matrix();
    final FourLabels four = new FourLabels();
    private final Matrix movesBack = new Matrix();
    /** The logarithms of what start, between and end were divided by. */
    double startOffset;

    double offset;
    double endOffset;
    /** The least weight between labels, and the least of those that are not impossible. */
    double least;

    double leastPossible;

    void load(Transitions transitions) {
        if (transitions == loaded) {
            return;
        }
        size = transitions.labels();
        start = Rows.atLeast(start, size);
        end = Rows.atLeast(end, size);
        moves.resize(size);
        movesBack.resize(size);
        double max = IMPOSSIBLE;
        for (int from = 0; from < size; from++) {
            start[from] = transitions.logStart(from);
            end[from] = transitions.logEnd(from);
            for (int to = 0; to < size; to++) {
                double score = transitions.logTransition(from, to);
                if (score > max) {
                    max = score;
                }
            }
        }
        startOffset = exponentiate(start, start, size);
        endOffset = exponentiate(end, end, size);
        offset = max == IMPOSSIBLE ? 0 : max;
        leastPossible = 1;
        boolean zeros = false;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double score = transitions.logTransition(from, to);
                double weight = Math.exp(score - offset);
                moves.rows[from][to] = weight;
                movesBack.rows[to][from] = weight;
                if (score == IMPOSSIBLE) {
                    zeros = true;
                } else if (weight < leastPossible) {
                    leastPossible = weight;
                }
            }
        }
        moves.index(0);
        movesBack.index(0);
        if (size <= FourLabels.WIDTH) {
            four.load(movesBack.rows, size, 0);
        }
        least = zeros ? 0 : leastPossible;
        loaded = transitions;
    }

    /** Writes exp(logs − offset) and returns the offset: the greatest log, or 0 if all are impossible. */
    static double exponentiate(double[] logs, double[] weights, int size) {
        double max = logs[Rows.argMax(logs, size)];
        double offset = max == IMPOSSIBLE ? 0 : max;
        for (int i = 0; i < size; i++) {
            weights[i] = Math.exp(logs[i] - offset);
        }
        return offset;
    }

    /** out(j) = Σᵢ in(i) · weight(i, j). */
    void forward(double[] in, double[] out) {
        moves.sumProduct(in, out);
    }

    /** out(i) = Σⱼ weight(i, j) · in(j). */
    void backward(double[] in, double[] out) {
        movesBack.sumProduct(in, out);
    }
}
