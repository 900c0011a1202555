package org.hmmtagger.smoothing;

/** Turns a table of counts into conditional distributions. Implementations are immutable. */
@FunctionalInterface
public interface Smoother {
    /**
     * Prepares to smooth the rows of one table, gathering whatever it needs from all of them, such as counts of counts.
     */
    RowSmoother fit(CountTable table);

    /** Smooths the rows of the table that it was fitted to. */
    @FunctionalInterface
    interface RowSmoother {
        /**
         * Writes a distribution over the outcomes into {@code result}. All three arrays have a cell per outcome.
         *
         * @param counts how often each outcome followed one context; they may be fractional, or all zero
         * @param backoff what a shorter context predicts, summing to 1; a method may ignore it
         */
        void smooth(double[] counts, double[] backoff, double[] result);
    }
}
