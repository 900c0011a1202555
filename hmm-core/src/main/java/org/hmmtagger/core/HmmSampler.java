package org.hmmtagger.core;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Draws sequences from an HMM. The same model and seed give the same sequences. Not thread-safe. */
public final class HmmSampler {
    private final Hmm model;
    private final SplittableRandom random;
    // Running sums of each row. A transition row has one more cell, for ending.
    private final double[] start;
    private final double[][] transition;
    private final double[][] emission;

    /**
     * Prepares to sample.
     *
     * @throws BadInputException if the model holds weights, not probabilities
     */
    public HmmSampler(Hmm model, long seed) {
        if (!model.isNormalized()) {
            throw new BadInputException("a model of weights cannot be sampled: its rows are not distributions");
        }
        this.model = model;
        random = new SplittableRandom(seed);
        int states = model.states().size();
        start = runningSums(states, model::start);
        transition = new double[states][];
        emission = new double[states][];
        for (int state = 0; state < states; state++) {
            int from = state;
            double end = model.hasEnd() ? model.end(from) : 0;
            transition[from] = runningSums(states + 1, to -> to < states ? model.transition(from, to) : end);
            emission[from] = runningSums(model.symbols().size(), symbol -> model.emission(from, symbol));
        }
    }

    /**
     * Draws symbols, tagged with the states that emitted them, until the end state or {@code maxLength} is reached.
     * Without an end state, that is always {@code maxLength}.
     */
    public Sentence next(int maxLength) {
        if (maxLength < 0) {
            throw new IllegalArgumentException("the length must be at least 0, not " + maxLength);
        }
        List<String> symbols = new ArrayList<>();
        List<String> states = new ArrayList<>();
        for (int state = draw(start);
                state < start.length && states.size() < maxLength;
                state = draw(transition[state])) {
            states.add(model.states().name(state));
            symbols.add(model.symbols().name(draw(emission[state])));
        }
        return Sentence.of(symbols).withTags(states);
    }

    /** Finds the first cell whose running sum exceeds a uniform draw, which is never one of probability zero. */
    private int draw(double[] sums) {
        double target = random.nextDouble(sums[sums.length - 1]);
        int low = 0;
        int high = sums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double[] runningSums(int size, IntToDoubleFunction probability) {
        double[] sums = new double[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += probability.applyAsDouble(i);
            sums[i] = sum;
        }
        return sums;
    }
}
