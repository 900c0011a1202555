package org.hmmtagger.core.internal;

import java.util.Arrays;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;

/** A lattice with a state, or a negative number, for each position. Unlike constraints, it adds no object a position. */
public record HeldStates(DenseLattice free, int[] states) implements DenseLattice {
    /** No states at all leave the lattice as it is. */
    public static DenseLattice over(DenseLattice lattice, int[] states) {
        if (Arrays.stream(states).anyMatch(state -> state >= lattice.labels())) {
            throw new BadInputException("a row is labelled with a state that the model lacks");
        }
        return states.length == 0 ? lattice : new HeldStates(lattice, states);
    }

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
        int held = states[position];
        if (held >= 0) {
            double score = row[held];
            Arrays.fill(row, 0, labels(), Double.NEGATIVE_INFINITY);
            row[held] = score;
        }
    }
}
