package org.hmmtagger.core.method;

/** Hears how long work is going. It is called from one thread at a time. */
@FunctionalInterface
public interface Progress {
    /**
     * Reports that {@code done} of {@code total} steps of a task are finished.
     *
     * @param note figures such as the loss; may be empty
     */
    void update(String task, long done, long total, String note);

    /** Reports something worth a line of its own, such as why training stopped. */
    default void message(String line) {}
}
