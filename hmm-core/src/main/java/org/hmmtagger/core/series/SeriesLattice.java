package org.hmmtagger.core.series;

import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.numeric.Exponentials;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** The densities of a series, computed for one stretch of rows at a time. */
final class SeriesLattice implements DenseLattice {
    private static final int STRETCH = 256;

    private final Transitions transitions;
    private final Emission emission;
    private final Vocabulary names;
    private final Series series;
    private final double[][] columns;
    private final double[][] cells;
    private final double[] greatest;
    private final double[] scratch;

    /** The first rows of the stretches whose logarithms or weights are in the cells. One of them is -1. */
    private int logsFrom = -1;

    private int weightsFrom = -1;

    SeriesLattice(Transitions transitions, Emission emission, Vocabulary names, Series series) {
        this.transitions = transitions;
        this.emission = emission;
        this.names = names;
        this.series = series;
        // With its header, such a row fills whole cache lines, and so all rows are aligned alike.
        int room = Math.min(STRETCH + 6, series.length());
        columns = new double[series.columns()][room];
        cells = new double[transitions.labels()][room];
        greatest = new double[room];
        scratch = new double[room];
    }

    @Override
    public int length() {
        return series.length();
    }

    @Override
    public Transitions transitions() {
        return transitions;
    }

    @Override
    public void logScores(int position, double[] row) {
        int t = position & (STRETCH - 1);
        if (position - t != logsFrom) {
            fillLogs(position - t);
        }
        gather(t, row);
    }

    @Override
    public double weights(int position, double[] row) {
        int t = position & (STRETCH - 1);
        if (position - t != weightsFrom) {
            fillWeights(position - t);
        }
        gather(t, row);
        return greatest[t] == -Double.MAX_VALUE ? 0 : greatest[t];
    }

    private void gather(int t, double[] row) {
        for (int state = 0; state < cells.length; state++) {
            row[state] = cells[state][t];
        }
    }

    private void fillLogs(int first) {
        int count = Math.min(STRETCH, series.length() - first);
        series.copyColumns(first, count, columns);
        EmissionFamily family = emission.family();
        for (int column = 0; column < columns.length; column++) {
            double[] values = columns[column];
            for (int t = 0; t < count; t++) {
                if (!Double.isNaN(values[t]) && family.refusal(values[t]) != null) {
                    throw new BadInputException("row " + (first + t + 1) + ", column '" + names.name(column) + "': "
                            + values[t] + " " + family.refusal(values[t]));
                }
            }
        }
        emission.logDensities(columns, count, cells);
        logsFrom = first;
        weightsFrom = -1;
    }

    private void fillWeights(int first) {
        if (first != logsFrom) {
            fillLogs(first);
        }
        Exponentials.ofColumns(cells, Math.min(STRETCH, series.length() - first), greatest, scratch);
        logsFrom = -1;
        weightsFrom = first;
    }
}
