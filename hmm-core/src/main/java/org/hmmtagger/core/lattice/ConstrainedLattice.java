package org.hmmtagger.core.lattice;

/** A view of a dense lattice without the labels that constraints forbid. */
record ConstrainedLattice(DenseLattice free, Constraints constraints) implements DenseLattice {
    @Override
    public int length() {
        return free.length();
    }

    @Override
    public Transitions transitions() {
        return free.transitions();
    }

    @Override
    public void logScores(int position, double[] row) {
        free.logScores(position, row);
        if (constraints.restricts(position)) {
            for (int label = labels() - 1; label >= 0; label--) {
                if (!constraints.allows(position, label)) {
                    row[label] = Double.NEGATIVE_INFINITY;
                }
            }
        }
    }

    @Override
    public double weights(int position, double[] row) {
        // Scaling by the best allowed label keeps it from underflowing beside a forbidden one.
        return constraints.restricts(position)
                ? DenseLattice.super.weights(position, row)
                : free.weights(position, row);
    }
}
