package org.hmmtagger.report.internal.trellis;

import java.util.List;

/** A dense or a pruned lattice, seen as columns of cells. Cells are named by their index in their column. */
interface Layout {
    List<Cell> cells(int position);

    double logSum();

    /** Returns the names of the factors of a step, such as its transition and its emission. */
    List<String> factorNames(int position);

    /** Returns the log factors of the step into a cell. At position 0 the step is from the start, whatever {@code from}. */
    double[] logFactors(int position, int from, int to);

    /** Returns the log factor for ending in a cell of the last column. */
    double logEnd(int index);

    default double logStep(int position, int from, int to) {
        double sum = 0;
        for (double factor : logFactors(position, from, to)) {
            sum += factor;
        }
        return sum;
    }
}
