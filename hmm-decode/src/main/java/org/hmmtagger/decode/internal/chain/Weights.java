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
    double[][] rows = new double[0][];
    private double[][] columns = new double[0][];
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
        rows = Rows.atLeast(rows, size, size);
        columns = Rows.atLeast(columns, size, size);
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
                rows[from][to] = weight;
                columns[to][from] = weight;
                if (score == IMPOSSIBLE) {
                    zeros = true;
                } else if (weight < leastPossible) {
                    leastPossible = weight;
                }
            }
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
        Kernels.sumProduct(in, rows, size, out, size);
    }

    /** out(i) = Σⱼ weight(i, j) · in(j). */
    void backward(double[] in, double[] out) {
        Kernels.sumProduct(in, columns, size, out, size);
    }
}
