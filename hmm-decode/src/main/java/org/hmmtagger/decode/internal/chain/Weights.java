package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** Transitions exponentiated once, so that sums are multiply-add. Each weight, and the sum of a row of moves, is at most 1. */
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
        double greatest = max == IMPOSSIBLE ? 0 : max;
        double largestSum = 1;
        for (int from = 0; from < size; from++) {
            double sum = 0;
            for (int to = 0; to < size; to++) {
                moves.rows[from][to] = Math.exp(transitions.logTransition(from, to) - greatest);
                sum += moves.rows[from][to];
            }
            largestSum = Math.max(largestSum, sum);
        }
        offset = greatest + Math.log(largestSum);
        scale(transitions, 1 / largestSum);
        loaded = transitions;
    }

    private void scale(Transitions transitions, double factor) {
        leastPossible = 1;
        boolean zeros = false;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double weight = moves.rows[from][to] * factor;
                moves.rows[from][to] = weight;
                movesBack.rows[to][from] = weight;
                if (transitions.logTransition(from, to) == IMPOSSIBLE) {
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
