package org.hmmtagger.neural.internal.train;

import java.util.List;

/** What changes in the course of training, and so what a checkpoint holds. */
final class RunState {
    /** The weights, the optimiser's averages and the weights of the best epoch. */
    final List<float[][]> matrices;

    int epochsDone;
    int steps;
    int bestEpoch;
    double bestAccuracy = -1;

    RunState(List<float[][]> matrices) {
        this.matrices = matrices;
    }
}
