package org.hmmtagger.decode.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * Forward-backward in a lattice of any length, a window at a time. A first pass keeps α at the end of each window. A
 * second goes from the last window to the first, with that α before each and the next window's β after it, so the result
 * is that of the whole lattice, in 1/256 of the memory.
 */
public final class WindowedSums {
    /** The most positions that a visitor gets at once. */
    public static final int WINDOW = 256;

    /** From this length on, a decoder saves memory at the cost of allocating. */
    public static final int LONG = 1 << 16;

    /** Takes the probabilities of some positions as {@code gamma[label][position - first]}. */
    public interface Visitor {
        void visit(int first, int count, double[][] gamma);
    }

    private final DenseSums sums = new DenseSums() {};
    private double[][] gamma = new double[0][];
    private double[] unused = new double[0];
    private @Nullable Transitions outer;
    private @Nullable Transitions inner;

    /** Visits the windows, the last first, and returns the log sum. An impossible lattice is not visited. */
    public static double visit(DenseLattice lattice, Visitor visitor) {
        int size = lattice.labels();
        return new WindowedSums().run(lattice, new double[size], new double[size][size], new double[size], visitor);
    }

    /**
     * Visits the windows, the last first, and adds the expected starts, moves and ends.
     *
     * @return the log sum; if that is negative infinity, nothing was visited or added
     */
    public double run(DenseLattice lattice, double[] start, double[][] between, double[] end, Visitor visitor) {
        int size = lattice.labels();
        gamma = Rows.atLeast(gamma, size, WINDOW);
        unused = Rows.atLeast(unused, size);
        if (lattice.length() <= WINDOW) {
            sums.forwardBackward(lattice);
            if (sums.logSum() != Rows.IMPOSSIBLE) {
                sums.addExpectedTransitions(1, start, between, end);
                hand(0, 0, lattice.length(), visitor);
            }
            return sums.logSum();
        }
        int last = (lattice.length() - 1) / WINDOW;
        Window window = new Window(lattice, withoutEnds(lattice.transitions()));
        double[][] entries = new double[last + 2][size];
        double logSum = 0;
        for (int number = 0; number <= last && logSum != Rows.IMPOSSIBLE; number++) {
            window.moveTo(number, entries[number], number == last);
            logSum += sums.filter(window, entries[number + 1]);
        }
        for (int number = last; number >= 0 && logSum != Rows.IMPOSSIBLE; number--) {
            window.moveTo(number, entries[number], true);
            sums.forwardBackward(window);
            sums.addExpectedTransitions(1, number == 0 ? start : unused, between, number == last ? end : unused);
            hand(number * WINDOW, window.lead, window.length() - window.lead, visitor);
            // β is proportional to γ / α at the position that two windows share.
            sums.row(0, window.exit);
            for (int label = 0; label < size; label++) {
                double share = window.exit[label];
                window.exit[label] = share == 0 ? Rows.IMPOSSIBLE : Math.log(share) - entries[number][label];
            }
        }
        return logSum;
    }

    private void hand(int first, int lead, int count, Visitor visitor) {
        sums.copyByLabel(lead, count, gamma);
        visitor.visit(first, count, gamma);
    }

    private Transitions withoutEnds(Transitions transitions) {
        if (inner == null || outer != transitions) {
            int size = transitions.labels();
            double[][] between = new double[size][size];
            IntStream.range(0, size)
                    .forEach(from -> Arrays.setAll(between[from], to -> transitions.logTransition(from, to)));
            inner = Transitions.ofLogScores(new double[size], between, new double[size]);
            outer = transitions;
        }
        return inner;
    }

    /** Some positions of a lattice. After the first window, they follow one that scores the α which leads to them. */
    private static final class Window implements DenseLattice {
        private final DenseLattice whole;
        private final Transitions transitions;
        private double[] entry = new double[0];
        private int offset;
        private int length;
        private int exitAt;
        int lead;

        /** What the last position scores besides: log β. */
        final double[] exit;

        Window(DenseLattice whole, Transitions transitions) {
            this.whole = whole;
            this.transitions = transitions;
            exit = new double[whole.labels()];
            Arrays.setAll(exit, whole.transitions()::logEnd);
        }

        void moveTo(int number, double[] logAlpha, boolean withExit) {
            entry = logAlpha;
            lead = number == 0 ? 0 : 1;
            offset = number * WINDOW - lead;
            length = Math.min(WINDOW + lead, whole.length() - offset);
            exitAt = withExit ? length - 1 : -1;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public Transitions transitions() {
            return transitions;
        }

        @Override
        public void logScores(int position, double[] row) {
            if (position < lead) {
                System.arraycopy(entry, 0, row, 0, exit.length);
                return;
            }
            whole.logScores(offset + position, row);
            for (int label = 0; position == 0 && label < exit.length; label++) {
                row[label] += whole.transitions().logStart(label);
            }
            for (int label = 0; position == exitAt && label < exit.length; label++) {
                row[label] += exit[label];
            }
        }

        @Override
        public double weights(int position, double[] row) {
            return position == 0 || position == exitAt
                    ? DenseLattice.super.weights(position, row)
                    : whole.weights(offset + position, row);
        }
    }
}
