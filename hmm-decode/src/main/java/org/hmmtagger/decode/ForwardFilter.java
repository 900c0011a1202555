package org.hmmtagger.decode;

import java.util.Arrays;
import java.util.Objects;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.internal.chain.LogSums;
import org.hmmtagger.decode.internal.chain.Rows;

/**
 * Follows a stream of any length in constant memory, and tells at any moment the probability of each label given the
 * past alone, and the score so far. Not thread-safe.
 */
public final class ForwardFilter {
    private final Transitions transitions;
    private final LogSums sums = new LogSums();
    private final double[] scratch;
    /** The log probabilities of the labels at the last position. */
    private final double[] belief;

    private long length;
    private double logSum;

    /** Starts before the first position. */
    public ForwardFilter(Transitions transitions) {
        this.transitions = transitions;
        scratch = new double[transitions.labels()];
        belief = new double[transitions.labels()];
    }

    /**
     * Moves on by one position, given each label's log score there.
     *
     * @throws IllegalArgumentException if one is NaN or positive infinity; the filter is then as it was
     */
    public void advance(double[] logScores) {
        Rows.requireScores(logScores, belief.length, length);
        if (length++ == 0) {
            for (int label = 0; label < belief.length; label++) {
                belief[label] = transitions.logStart(label);
            }
        } else {
            sums.stepForward(transitions, belief, belief);
        }
        for (int label = 0; label < belief.length; label++) {
            belief[label] += logScores[label];
        }
        double total = Rows.logSumExp(belief, belief.length);
        logSum += total;
        for (int label = 0; label < belief.length && total != Double.NEGATIVE_INFINITY; label++) {
            belief[label] -= total;
        }
    }

    /** Moves on through the positions of a lattice that is the next piece of the stream. */
    public void advance(DenseLattice piece) {
        if (piece.labels() != belief.length) {
            throw new IllegalArgumentException("a piece of " + piece.labels() + " labels for " + belief.length);
        }
        for (int position = 0; position < piece.length(); position++) {
            piece.logScores(position, scratch);
            advance(scratch);
        }
    }

    /** Returns the number of positions so far. */
    public long length() {
        return length;
    }

    /** Returns the probability of a label at the last position; 0 once the stream is impossible. */
    public double probability(int label) {
        requireStarted();
        return Math.exp(belief[Objects.checkIndex(label, belief.length)]);
    }

    /** Returns the most probable label at the last position; of equals, the lowest. */
    public int best() {
        requireStarted();
        return Rows.argMax(belief, belief.length);
    }

    /** Returns the log of the summed weight of all paths so far, leaving open whether the stream goes on. */
    public double logSum() {
        return logSum;
    }

    /** Returns what {@link Decoder#logSum} would if the stream ended here: it includes the scores of ending. */
    public double logSumIfEnded() {
        if (length == 0) {
            return 0;
        }
        for (int label = 0; label < belief.length; label++) {
            scratch[label] = belief[label] + transitions.logEnd(label);
        }
        return logSum + Rows.logSumExp(scratch, belief.length);
    }

    /**
     * Returns the probability of each label at each of the next positions, given that the stream gets so far. A row is
     * all 0 if it cannot. The filter stays as it is.
     */
    public double[][] forecast(int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("steps must be at least 0, not " + steps);
        }
        ForwardFilter ahead = new ForwardFilter(transitions);
        System.arraycopy(belief, 0, ahead.belief, 0, belief.length);
        ahead.length = length;
        double[] unobserved = new double[belief.length];
        double[][] rows = new double[steps][belief.length];
        for (double[] row : rows) {
            ahead.advance(unobserved);
            Arrays.setAll(row, ahead::probability);
        }
        return rows;
    }

    private void requireStarted() {
        if (length == 0) {
            throw new IllegalStateException("the filter has seen no position");
        }
    }
}
