package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;

/**
 * Finds the labels that can be a best predecessor. One that trails the leader by more than it could gain on any
 * transition cannot, so leaving it out changes no score. With telling emissions, such as words, few labels remain.
 */
final class Contenders {
    /** Covers the rounding of the sums that are compared, as a share of their size. */
    private static final double MARGIN = 1e-12;

    int[] labels = new int[0];
    /** gain[leader][label] is the most by which a transition from the label beats the same from the leader. */
    private double[][] gain = new double[0][];

    private boolean[] known = new boolean[0];
    private int size;
    private double greatest;

    /** Forgets the last transitions; {@code greatest} is the largest magnitude of a finite score in the next. */
    void reset(int size, double greatest) {
        this.size = size;
        this.greatest = greatest;
        labels = Rows.atLeast(labels, size);
        gain = Rows.atLeast(gain, size, size);
        known = known.length < size ? new boolean[size] : known;
        Arrays.fill(known, false);
    }

    /** Lists the contenders in {@link #labels} and returns their number. */
    int find(double[] delta, Matrix transitions) {
        if (transitions.sparse) {
            return Kernels.nonZeros(delta, size, IMPOSSIBLE, labels);
        }
        int leader = Rows.argMax(delta, size);
        if (!known[leader]) {
            measure(leader, transitions.rows);
        }
        double[] gains = gain[leader];
        double needed = delta[leader] - MARGIN * (1 + Math.abs(delta[leader]) + greatest);
        int count = 0;
        for (int label = 0; label < size; label++) {
            labels[count] = label;
            // An impossible label gives negative infinity or NaN, and fails either way.
            count += delta[label] + gains[label] > needed ? 1 : 0;
        }
        return count;
    }

    private void measure(int leader, double[][] rows) {
        double[] own = rows[leader];
        for (int label = 0; label < size; label++) {
            double[] row = rows[label];
            double most = IMPOSSIBLE;
            for (int to = 0; to < size; to++) {
                double difference = row[to] - own[to];
                if (difference > most) {
                    most = difference;
                }
            }
            gain[leader][label] = most;
        }
        known[leader] = true;
    }
}
