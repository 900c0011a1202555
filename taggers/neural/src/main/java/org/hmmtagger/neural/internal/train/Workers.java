package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs independent tasks on the calling thread and its helpers. */
final class Workers implements AutoCloseable {
    /** A batch has too little work for more. */
    private static final int MAX_THREADS = 32;

    private final int threads;
    private final ForkJoinPool pool;

    Workers(int threads) {
        this.threads = Math.min(threads, MAX_THREADS);
        pool = new ForkJoinPool(Math.max(1, this.threads - 1));
    }

    int threads() {
        return threads;
    }

    void run(List<Runnable> tasks) {
        run(tasks.size(), index -> tasks.get(index).run());
    }

    /** Runs a task for each number below {@code count}, and returns when all are done. */
    void run(int count, IntConsumer task) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("training was interrupted");
        }
        AtomicInteger next = new AtomicInteger();
        Runnable drain = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            helpers.add(pool.submit(drain));
        }
        drain.run();
        helpers.forEach(ForkJoinTask::join);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
