package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;

/**
 * The recurrences written out for at most four labels, where setting up a loop costs more than its work. Fewer labels
 * are padded with impossible ones, so every table row that is passed in must have four cells.
 */
final class FourLabels {
    static final int WIDTH = 4;

    /** The transitions, row by row. */
    private final double[] m = new double[WIDTH * WIDTH];

    private final double[] row = new double[WIDTH];
    private final double[] sums = new double[WIDTH];
    private int size;

    /** Copies weights or log scores, given as a row for each to-label, in which {@code zero} is impossible. */
    void load(double[][] columns, int size, double zero) {
        this.size = size;
        Arrays.fill(m, zero);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                m[WIDTH * from + to] = columns[to][from];
            }
        }
    }

    /** Fills δ from the second position on, given the first. */
    void viterbi(DenseLattice lattice, double[][] delta) {
        Arrays.fill(delta[0], size, WIDTH, Rows.IMPOSSIBLE);
        Arrays.fill(row, 0);
        double a = delta[0][0];
        double b = delta[0][1];
        double c = delta[0][2];
        double d = delta[0][3];
        for (int t = 1, length = lattice.length(); t < length; t++) {
            lattice.logScores(t, row);
            double[] now = delta[t];
            now[0] = max(a + m[0], b + m[4], c + m[8], d + m[12]) + row[0];
            now[1] = max(a + m[1], b + m[5], c + m[9], d + m[13]) + row[1];
            now[2] = max(a + m[2], b + m[6], c + m[10], d + m[14]) + row[2];
            now[3] = max(a + m[3], b + m[7], c + m[11], d + m[15]) + row[3];
            a = now[0];
            b = now[1];
            c = now[2];
            d = now[3];
        }
    }

    /** Returns the first of the best labels to come from. */
    int bestSource(double[] delta, int to) {
        double a = delta[0] + m[to];
        double b = delta[1] + m[4 + to];
        double c = delta[2] + m[8 + to];
        double d = delta[3] + m[12 + to];
        int low = b > a ? 1 : 0;
        int high = d > c ? 3 : 2;
        return Math.max(c, d) > Math.max(a, b) ? high : low;
    }

    /** Does what {@link ScaledForward} does from the second position on, for transitions that feed every label. */
    double forward(DenseLattice lattice, double[][] alpha, double[][] prior, int mask) {
        Arrays.fill(alpha[0], size, WIDTH, 0);
        Arrays.fill(row, 0);
        double logSum = 0;
        double[] previous = alpha[0];
        for (int t = 1, length = lattice.length(); t < length; t++) {
            logSum += lattice.weights(t, row);
            double a = previous[0];
            double b = previous[1];
            double c = previous[2];
            double d = previous[3];
            double[] before = prior[t & mask];
            double[] now = alpha[t & mask];
            double sum = enter(0, (a * m[0] + b * m[4]) + (c * m[8] + d * m[12]), before, now)
                    + enter(1, (a * m[1] + b * m[5]) + (c * m[9] + d * m[13]), before, now)
                    + enter(2, (a * m[2] + b * m[6]) + (c * m[10] + d * m[14]), before, now)
                    + enter(3, (a * m[3] + b * m[7]) + (c * m[11] + d * m[15]), before, now);
            if (sum < ScaledForward.DRIFT) {
                logSum += ScaledForward.rescale(now, sum, WIDTH);
            }
            previous = now;
        }
        return logSum;
    }

    private double enter(int label, double reaching, double[] prior, double[] alpha) {
        double product = reaching * row[label];
        prior[label] = reaching;
        alpha[label] = product;
        return product;
    }

    /** Fills γ from the last position back and turns the priors into ratios, as {@link DenseSums} does. */
    void backward(double[][] alpha, double[][] ahead, double[][] gamma, int length) {
        Arrays.fill(gamma[length - 1], size, WIDTH, 0);
        for (int t = length - 1; t > 0; t--) {
            double[] ratio = ahead[t];
            double[] later = gamma[t];
            // The reciprocals do not wait for the step before, as quotients would.
            double a = later[0] * (1 / (ratio[0] + Double.MIN_NORMAL));
            double b = later[1] * (1 / (ratio[1] + Double.MIN_NORMAL));
            double c = later[2] * (1 / (ratio[2] + Double.MIN_NORMAL));
            double d = later[3] * (1 / (ratio[3] + Double.MIN_NORMAL));
            ratio[0] = a;
            ratio[1] = b;
            ratio[2] = c;
            ratio[3] = d;
            double[] past = alpha[t - 1];
            double[] now = gamma[t - 1];
            now[0] = past[0] * ((m[0] * a + m[1] * b) + (m[2] * c + m[3] * d));
            now[1] = past[1] * ((m[4] * a + m[5] * b) + (m[6] * c + m[7] * d));
            now[2] = past[2] * ((m[8] * a + m[9] * b) + (m[10] * c + m[11] * d));
            now[3] = past[3] * ((m[12] * a + m[13] * b) + (m[14] * c + m[15] * d));
        }
    }

    /** Does what {@link ExpectedMoves} does. */
    void addMoves(double[][] alpha, double[][] ahead, int length, double weight, double[][] between) {
        for (int from = 0; from < size; from++) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int t = 1; t < length; t++) {
                double factor = alpha[t - 1][from];
                double[] ratio = ahead[t];
                a += factor * ratio[0];
                b += factor * ratio[1];
                c += factor * ratio[2];
                d += factor * ratio[3];
            }
            sums[0] = a;
            sums[1] = b;
            sums[2] = c;
            sums[3] = d;
            for (int to = 0; to < size; to++) {
                between[from][to] += weight * (m[WIDTH * from + to] * sums[to]);
            }
        }
    }

    private static double max(double a, double b, double c, double d) {
        return Math.max(Math.max(a, b), Math.max(c, d));
    }
}
