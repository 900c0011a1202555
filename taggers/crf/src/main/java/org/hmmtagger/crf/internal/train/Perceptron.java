package org.hmmtagger.crf.internal.train;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.crf.internal.model.Chain;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.model.ScoreLattice;
import org.hmmtagger.crf.internal.model.States;
import org.hmmtagger.decode.Decoder;

/**
 * The averaged structured perceptron (Collins 2002), with a margin: a sentence teaches something until its gold path
 * leads every other by the margin for each tag that differs.
 */
final class Perceptron {
    /** Small steps against the margin act as a regulariser, and put the scores on the scale of log probabilities. */
    private static final float STEP = 0.05f;

    private final States states;
    private final Examples examples;
    private final double margin;
    private final Random random;
    private final int[] order;
    private final int[] path;
    private final Decoder decoder = new Decoder();
    private final float[] weights;

    /** Each change times the time that it was made. The average is weights − timed / time (Daumé 2006). */
    private final double[] timed;

    private long time;

    Perceptron(States states, Examples examples, double margin, long seed) {
        this.states = states;
        this.examples = examples;
        this.margin = margin;
        random = new Random(seed);
        order = new int[examples.sentences()];
        Arrays.setAll(order, i -> i);
        path = new int[examples.longest()];
        weights = new float[examples.layout().cells()];
        timed = new double[weights.length];
    }

    /** Goes through the corpus once, in a new order, and returns the number of wrong tags on the way. */
    int epoch() {
        IntArrays.shuffle(order, random);
        int mistakes = 0;
        ScoreLattice lattice = newLattice();
        for (int sentence : order) {
            Workers.stopIfInterrupted();
            examples.score(sentence, weights, margin, lattice);
            decoder.viterbi(lattice, path);
            int wrong = learn(sentence);
            if (wrong > 0) {
                lattice = newLattice();
            }
            mistakes += wrong;
            time++;
        }
        return mistakes;
    }

    private ScoreLattice newLattice() {
        return new ScoreLattice(new Chain(Kind.PERCEPTRON, states, weights, false));
    }

    private int learn(int sentence) {
        int first = examples.firstToken()[sentence];
        int length = examples.length(sentence);
        int[] gold = examples.gold();
        int wrong = 0;
        for (int i = 0; i < length; i++) {
            if (path[i] != gold[first + i]) {
                wrong++;
                shiftFeatures(first + i, path[i], gold[first + i]);
            }
        }
        for (int i = 0; i <= length && wrong > 0; i++) {
            shift(examples.transition(path, 0, i, length), examples.transition(gold, first, i, length));
        }
        return wrong;
    }

    private void shiftFeatures(int token, int wrong, int gold) {
        int[] bounds = examples.rows().bounds();
        int[] entries = examples.rows().entries();
        for (int k = bounds[2 * token]; k < bounds[2 * token + 1]; k++) {
            shift(entries[k] + wrong, entries[k] + gold);
        }
        for (int k = bounds[2 * token + 1]; k < bounds[2 * token + 2]; k++) {
            int state = examples.layout().stateOf()[entries[k]] & Layout.STATE;
            if (state == gold || state == wrong) {
                change(entries[k], state == gold ? STEP : -STEP);
            }
        }
    }

    private void shift(int wrongCell, int goldCell) {
        if (wrongCell != goldCell) {
            change(goldCell, STEP);
            change(wrongCell, -STEP);
        }
    }

    private void change(int cell, float amount) {
        weights[cell] += amount;
        timed[cell] += amount * (double) time;
    }

    /** Returns the mean of the weights after each sentence so far. */
    float[] average() {
        float[] mean = new float[weights.length];
        for (int cell = 0; cell < mean.length; cell++) {
            mean[cell] = (float) (weights[cell] - timed[cell] / (double) time);
        }
        return mean;
    }
}
