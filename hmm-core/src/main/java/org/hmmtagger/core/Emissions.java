package org.hmmtagger.core;

import java.util.Arrays;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/** An HMM's emission table, laid out by symbol, so that a position of a lattice is one copy. */
final class Emissions {
    private final double[][] bySymbol;
    private final boolean atMostOne;
    /** Made on first use, as Baum–Welch builds many models and needs the logarithms of none. */
    private volatile double @Nullable [][] logsBySymbol;

    Emissions(double[][] byState) {
        bySymbol = new double[byState[0].length][byState.length];
        boolean small = true;
        for (int symbol = 0; symbol < bySymbol.length; symbol++) {
            double[] column = bySymbol[symbol];
            for (int state = 0; state < column.length; state++) {
                column[state] = byState[state][symbol];
                small &= column[state] <= 1;
            }
        }
        atMostOne = small;
    }

    static double[] logs(double[] weights) {
        double[] logs = new double[weights.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(weights[i]);
        }
        return logs;
    }

    double weight(int state, int symbol) {
        return bySymbol[symbol][state];
    }

    boolean hasSameWeights(Emissions other) {
        return Arrays.deepEquals(bySymbol, other.bySymbol);
    }

    private double[][] logsBySymbol() {
        double[][] logs = logsBySymbol;
        if (logs == null) {
            logs = new double[bySymbol.length][];
            for (int symbol = 0; symbol < logs.length; symbol++) {
                logs[symbol] = logs(bySymbol[symbol]);
            }
            logsBySymbol = logs;
        }
        return logs;
    }

    DenseLattice lattice(Transitions transitions, int[] symbols) {
        return new DenseLattice() {
            @Override
            public int length() {
                return symbols.length;
            }

            @Override
            public Transitions transitions() {
                return transitions;
            }

            @Override
            public void logScores(int position, double[] row) {
                if (symbols[position] < 0) {
                    Arrays.fill(row, 0, labels(), 0);
                    return;
                }
                double[] logs = logsBySymbol()[symbols[position]];
                System.arraycopy(logs, 0, row, 0, logs.length);
            }

            @Override
            public double weights(int position, double[] row) {
                if (!atMostOne || symbols[position] < 0) {
                    return DenseLattice.super.weights(position, row);
                }
                double[] weights = bySymbol[symbols[position]];
                System.arraycopy(weights, 0, row, 0, weights.length);
                return 0;
            }
        };
    }
}
