package org.hmmtagger.io.internal.sequences;

/** One observation, in an object that its reader fills again for the next. */
public final class Observation {
    /** Empty if it is missing. */
    String symbol = "";

    /** NaN for a missing cell. */
    double[] numbers = {};

    /** The known state, or empty. */
    String label = "";

    long line;
    String text = "";
    String caption = "";

    /** Returns a number with all its digits, and a whole one without a point. */
    public static String spelled(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    /** Returns the row of a table, or the symbol or number, as it was written. */
    public String text() {
        return text;
    }

    /** Returns the cell that says where in time a row is, or the empty string. */
    public String caption() {
        return caption;
    }
}
