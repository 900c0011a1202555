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

    /** The windows of {@link #runOnce}, each of which costs a {@link #WINDOW} more. */
    private static final int WIDE = 8 * WINDOW;

    /** With no transition below this, no label that a guess rounds to zero can matter. */
    private static final double LEAST_LOG_MOVE = -200;

    private static final double AGREEMENT = 1e-12;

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
        makeRoom(size);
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
            window.moveTo(number * WINDOW, WINDOW, entries[number], number == last);
            logSum += sums.filter(window, entries[number + 1]);
        }
        for (int number = last; number >= 0 && logSum != Rows.IMPOSSIBLE; number--) {
            window.moveTo(number * WINDOW, WINDOW, entries[number], true);
            sums.forwardBackward(window);
            finish(window, start, between, end, visitor);
        }
        return logSum;
    }

    /**
     * Does what {@link #run} does, where it can without the first pass. Most chains forget their past, so the α before a
     * window is guessed from the positions just before it. β and the log sum do not depend on the guess, and the γ that it
     * gives is checked against that of the window before.
     *
     * @return NaN if a guess was wrong; what was visited and added is then of no use
     */
    public double runOnce(DenseLattice lattice, double[] start, double[][] between, double[] end, Visitor visitor) {
        if (lattice.length() <= 2 * WIDE || !feedsEveryLabel(lattice.transitions())) {
            return run(lattice, start, between, end, visitor);
        }
        int size = lattice.labels();
        makeRoom(size);
        Window window = new Window(lattice, withoutEnds(lattice.transitions()));
        double[] even = new double[size];
        double[] entry = new double[size];
        double[] guessed = new double[size];
        double logSum = 0;
        for (int first = (lattice.length() - 1) / WIDE * WIDE; first >= 0; first -= WIDE) {
            if (first > 0) {
                window.moveTo(first - WINDOW, WINDOW, even, false);
                sums.filter(window, entry);
            }
            window.moveTo(first, WIDE, entry, true);
            sums.forwardBackward(window);
            if (sums.logSum() == Rows.IMPOSSIBLE || !(window.isLast() || endsIn(guessed, window))) {
                return Double.NaN;
            }
            logSum += sums.logSum();
            sums.row(0, guessed);
            finish(window, start, between, end, visitor);
        }
        return logSum;
    }

    private static boolean feedsEveryLabel(Transitions transitions) {
        int size = transitions.labels();
        return IntStream.range(0, size * size)
                .allMatch(i -> transitions.logTransition(i / size, i % size) > LEAST_LOG_MOVE);
    }

    private boolean endsIn(double[] probabilities, Window window) {
        return IntStream.range(0, probabilities.length)
                .allMatch(label ->
                        Math.abs(sums.probability(window.length() - 1, label) - probabilities[label]) < AGREEMENT);
    }

    private void makeRoom(int size) {
        gamma = Rows.atLeast(gamma, size, WINDOW);
        unused = Rows.atLeast(unused, size);
    }

    /** Hands on the results in a window, and leaves it the β that the window before it ends in. */
    private void finish(Window window, double[] start, double[][] between, double[] end, Visitor visitor) {
        sums.addExpectedTransitions(1, window.lead == 0 ? start : unused, between, window.isLast() ? end : unused);
        for (int at = window.lead; at < window.length(); at += WINDOW) {
            hand(window.offset + at, at, Math.min(WINDOW, window.length() - at), visitor);
        }
        // β is proportional to γ / α at the position that two windows share.
        sums.row(0, window.exit);
        for (int label = 0; label < window.exit.length; label++) {
            double share = window.exit[label];
            window.exit[label] = share == 0 ? Rows.IMPOSSIBLE : Math.log(share) - window.entry[label];
        }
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

        void moveTo(int first, int count, double[] logAlpha, boolean withExit) {
            entry = logAlpha;
            lead = first == 0 ? 0 : 1;
            offset = first - lead;
            length = Math.min(count + lead, whole.length() - offset);
            exitAt = withExit ? length - 1 : -1;
        }

        boolean isLast() {
            return offset + length == whole.length();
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
