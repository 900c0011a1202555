package org.hmmtagger.core.lattice;

/** The log scores of starting in, moving between and ending in the labels of a dense lattice. Immutable. */
public final class Transitions {
    private final double[] start;
    private final double[][] between;
    private final double[] end;

    private Transitions(double[] start, double[][] between, double[] end) {
        this.start = start;
        this.between = between;
        this.end = end;
    }

    /**
     * Copies log scores, in which negative infinity is impossible; {@code between} has a row per from-label.
     *
     * @throws IllegalArgumentException if the sizes differ, or naming a score that is NaN or positive infinity
     */
    public static Transitions ofLogScores(double[] start, double[][] between, double[] end) {
        int labels = start.length;
        double[][] rows = new double[labels][];
        requireSize(between.length, labels);
        requireSize(end.length, labels);
        for (int from = 0; from < labels; from++) {
            requireSize(between[from].length, labels);
            rows[from] = between[from].clone();
            requireScores(rows[from], "moving to", from);
        }
        requireScores(start, "starting in", -1);
        requireScores(end, "ending in", -1);
        return new Transitions(start.clone(), rows, end.clone());
    }

    private static void requireScores(double[] row, String step, int from) {
        for (int label = 0; label < row.length; label++) {
            if (!(row[label] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("the log score of " + step + " label " + label
                        + (from < 0 ? "" : " from label " + from) + " is " + row[label]);
            }
        }
    }

    private static void requireSize(int size, int labels) {
        if (size != labels) {
            throw new IllegalArgumentException(size + " scores for " + labels + " labels");
        }
    }

    /** Returns the number of labels. */
    public int labels() {
        return start.length;
    }

    /** Returns the log score of starting with a label. */
    public double logStart(int label) {
        return start[label];
    }

    /** Returns the log score of one label following another. */
    public double logTransition(int from, int to) {
        return between[from][to];
    }

    /** Returns the log score of ending with a label. */
    public double logEnd(int label) {
        return end[label];
    }
}
