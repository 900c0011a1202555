package org.hmmtagger.crf.internal.model;

import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** The scores of each state at each position of one sentence. It can be refilled. */
public final class ScoreLattice implements DenseLattice {
    final Chain chain;
    private final int size;
    private final double[] exponentials;
    private double[] scores = new double[0];
    private int length;

    public ScoreLattice(Chain chain) {
        this.chain = chain;
        size = chain.size;
        exponentials = new double[size];
    }

    /** Sets the length, and returns the array to write the scores into, a position after another. */
    public double[] resize(int positions) {
        length = positions;
        int cells = Math.multiplyExact(positions, size);
        if (scores.length < cells) {
            scores = new double[Math.max(cells, cells + cells / 2)];
        }
        return scores;
    }

    double[] scores() {
        return scores;
    }

    /**
     * Makes an MEMM's paths score their log probability; other models are left alone. In log P(y | x, t) = transition(x,
     * y) + score(t, y) − log Z(t, x), the normaliser depends on the previous state x alone, so it is charged to x.
     */
    public void normalise() {
        for (int t = 0; t < length && chain.exponentials.length > 0; t++) {
            double offset = weights(t, exponentials);
            for (int state = 0; state < size; state++) {
                double[] row = chain.exponentials[t == 0 ? size : state];
                double sum = Double.MIN_NORMAL;
                for (int next = 0; next < size; next++) {
                    sum += row[next] * exponentials[next];
                }
                scores[Math.max(0, t - 1) * size + state] -= offset + Math.log(sum);
            }
        }
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int labels() {
        return size;
    }

    @Override
    public Transitions transitions() {
        return chain.transitions;
    }

    @Override
    public void logScores(int position, double[] row) {
        System.arraycopy(scores, position * size, row, 0, size);
    }

    @Override
    public double weights(int position, double[] row) {
        int start = position * size;
        double best = scores[start];
        for (int state = 1; state < size; state++) {
            best = scores[start + state] > best ? scores[start + state] : best;
        }
        for (int state = 0; state < size; state++) {
            row[state] = Math.exp(scores[start + state] - best);
        }
        return best;
    }
}
