package org.hmmtagger.benchmarks;

import java.util.Arrays;

/**
 * Rabiner's recurrences as they are printed, to compare with. They get every courtesy short of reordering the loops:
 * primitive arrays, logarithms taken beforehand, tables that are reused, and ξ summed without being stored.
 */
final class Textbook implements Contestant {
    private final int n;
    private final double[] pi;
    private final double[][] a;
    private final double[][] b;
    private final double[] logPi;
    private final double[][] logA;
    private final double[][] logB;
    private final double[][] alpha;
    private final double[][] beta;
    private final double[] scale = new double[RandomHmm.LENGTH];
    private final int[][] psi;
    private final int[] path = new int[RandomHmm.LENGTH];
    private final int[][] sequences;

    Textbook(RandomHmm model) {
        n = model.start().length;
        sequences = model.sequences();
        pi = model.start();
        a = model.transition();
        b = model.emission();
        logPi = logs(pi);
        logA = Arrays.stream(a).map(Textbook::logs).toArray(double[][]::new);
        logB = Arrays.stream(b).map(Textbook::logs).toArray(double[][]::new);
        alpha = new double[RandomHmm.LENGTH][n];
        beta = new double[RandomHmm.LENGTH][n];
        psi = new int[RandomHmm.LENGTH][n];
    }

    @Override
    public double logProbability(int[] o) {
        double logProbability = 0;
        for (int t = 0; t < o.length; t++) {
            double total = 0;
            for (int j = 0; j < n; j++) {
                double sum = t == 0 ? pi[j] : 0;
                if (t > 0) {
                    for (int i = 0; i < n; i++) {
                        sum += alpha[t - 1][i] * a[i][j];
                    }
                }
                alpha[t][j] = sum * b[j][o[t]];
                total += alpha[t][j];
            }
            scale[t] = 1 / total;
            for (int j = 0; j < n; j++) {
                alpha[t][j] *= scale[t];
            }
            logProbability += Math.log(total);
        }
        return logProbability;
    }

    @Override
    public int[] viterbi(int[] o) {
        double[][] delta = alpha;
        for (int j = 0; j < n; j++) {
            delta[0][j] = logPi[j] + logB[j][o[0]];
        }
        for (int t = 1; t < o.length; t++) {
            for (int j = 0; j < n; j++) {
                double max = Double.NEGATIVE_INFINITY;
                int argMax = 0;
                for (int i = 0; i < n; i++) {
                    double score = delta[t - 1][i] + logA[i][j];
                    if (score > max) {
                        max = score;
                        argMax = i;
                    }
                }
                delta[t][j] = max + logB[j][o[t]];
                psi[t][j] = argMax;
            }
        }
        int last = o.length - 1;
        path[last] = 0;
        for (int j = 1; j < n; j++) {
            if (delta[last][j] > delta[last][path[last]]) {
                path[last] = j;
            }
        }
        for (int t = last; t > 0; t--) {
            path[t - 1] = psi[t][path[t]];
        }
        return path;
    }

    @Override
    public double reestimate() {
        double[] start = new double[n];
        double[][] moves = new double[n][n];
        double[][] emitted = new double[n][b[0].length];
        for (int[] o : sequences) {
            logProbability(o);
            backward(o);
            count(o, start, moves, emitted);
        }
        normalise(start);
        for (int i = 0; i < n; i++) {
            normalise(moves[i]);
            normalise(emitted[i]);
        }
        return moves[0][0];
    }

    private void backward(int[] o) {
        Arrays.fill(beta[o.length - 1], 1);
        for (int t = o.length - 2; t >= 0; t--) {
            for (int i = 0; i < n; i++) {
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    sum += a[i][j] * b[j][o[t + 1]] * beta[t + 1][j];
                }
                beta[t][i] = sum * scale[t + 1];
            }
        }
    }

    private void count(int[] o, double[] start, double[][] moves, double[][] emitted) {
        for (int t = 0; t < o.length; t++) {
            for (int i = 0; i < n; i++) {
                double gamma = alpha[t][i] * beta[t][i];
                emitted[i][o[t]] += gamma;
                if (t == 0) {
                    start[i] += gamma;
                }
                if (t + 1 < o.length) {
                    double from = alpha[t][i] * scale[t + 1];
                    for (int j = 0; j < n; j++) {
                        moves[i][j] += from * a[i][j] * b[j][o[t + 1]] * beta[t + 1][j];
                    }
                }
            }
        }
    }

    private static void normalise(double[] row) {
        double sum = 0;
        for (double cell : row) {
            sum += cell;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] /= sum;
        }
    }

    private static double[] logs(double[] row) {
        return Arrays.stream(row).map(Math::log).toArray();
    }
}
