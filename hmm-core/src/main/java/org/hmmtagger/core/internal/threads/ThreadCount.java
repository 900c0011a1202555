package org.hmmtagger.core.internal.threads;

/** The one check of a number of threads. It stands apart from {@code Workers}, whose package uses {@code Training}. */
public final class ThreadCount {
    private ThreadCount() {}

    public static void check(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }
}
