package org.hmmtagger.crf.internal.model;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hmmtagger.core.lattice.Transitions;

/**
 * Finds the states that can be on a best path, without losing any. If state y scores less than the leader b at a
 * position by more than its transitions could ever make up, maxₓ (T(x, y) − T(x, b)) + max_z (T(y, z) − T(b, z)), then
 * putting b in its place improves every path through y.
 */
final class Contenders {
    private static final double ROUNDING = 1e-9;

    private final Transitions transitions;
    private final AtomicReferenceArray<double[]> boundsByLeader;

    /** The transitions must all be possible. */
    Contenders(Transitions transitions) {
        this.transitions = transitions;
        boundsByLeader = new AtomicReferenceArray<>(transitions.labels());
    }

    /** Lists the contenders among the scores from {@code start} on, and returns their number. */
    int find(double[] scores, int start, int[] states) {
        int size = transitions.labels();
        int leader = 0;
        double best = scores[start];
        for (int state = 1; state < size; state++) {
            if (scores[start + state] > best) {
                best = scores[start + state];
                leader = state;
            }
        }
        double[] bounds = boundsByLeader.get(leader);
        if (bounds == null) {
            bounds = bounds(leader);
            boundsByLeader.set(leader, bounds);
        }
        int count = 0;
        for (int state = 0; state < size; state++) {
            states[count] = state;
            count += scores[start + state] + bounds[state] >= best ? 1 : 0;
        }
        return count;
    }

    private double[] bounds(int leader) {
        double[] bounds = new double[transitions.labels()];
        for (int state = 0; state < bounds.length; state++) {
            double in = transitions.logStart(state) - transitions.logStart(leader);
            double out = transitions.logEnd(state) - transitions.logEnd(leader);
            for (int other = 0; other < bounds.length; other++) {
                in = Math.max(in, transitions.logTransition(other, state) - transitions.logTransition(other, leader));
                out = Math.max(out, transitions.logTransition(state, other) - transitions.logTransition(leader, other));
            }
            bounds[state] = in + out + ROUNDING;
        }
        return bounds;
    }
}
