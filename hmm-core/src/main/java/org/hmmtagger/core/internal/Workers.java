package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one training. The pieces of work never depend on how many there are, and what a piece throws reaches
 * the caller as it is. With a count of 1, all runs on the caller's thread.
 */
public final class Workers implements AutoCloseable {
    private static final int SLICE = 1 << 15;

    /** The most that a {@link ForkJoinPool} takes. */
    private static final int MOST_THREADS = 0x7fff;

    /** A numbered piece of work. No two pieces that run at once have the same worker, which is below {@link #count}. */
    public interface Piece {
        void run(int worker, int piece);
    }

    /** Work on a part of a range. */
    public interface Slice {
        double run(int from, int to);
    }

    /** A task that has been started. */
    public interface Pending<T> {
        /** Waits for the task, and returns its result or throws what it threw. */
        T await();
    }

    private final int count;
    private final @Nullable ForkJoinPool pool;

    /** Threads start when they are first needed. */
    public Workers(int count) {
        this.count = Math.min(count, MOST_THREADS);
        pool = count == 1 ? null : new ForkJoinPool(this.count);
    }

    public int count() {
        return count;
    }

    /** Starts a task beside the caller. */
    public <T> Pending<T> start(Supplier<T> task) {
        if (pool == null) {
            T result = task.get();
            return () -> result;
        }
        // The pool would rethrow a copy of an exception, with another message.
        ForkJoinTask<Pending<T>> outcome = pool.submit(() -> outcome(task));
        return () -> outcome.join().await();
    }

    private static <T> Pending<T> outcome(Supplier<T> task) {
        try {
            T result = task.get();
            return () -> result;
        } catch (RuntimeException | Error e) {
            return () -> {
                throw e;
            };
        }
    }

    /**
     * Shares pieces out between the caller and its helpers, and returns when all are done.
     *
     * @throws CancellationException if the caller has been interrupted
     */
    public void forEach(int pieces, Piece task) {
        stopIfInterrupted();
        AtomicInteger next = new AtomicInteger();
        List<Pending<Integer>> helpers = new ArrayList<>();
        for (int worker = 1; worker < Math.min(count, pieces); worker++) {
            int id = worker;
            helpers.add(start(() -> {
                drain(id, pieces, next, task);
                return id;
            }));
        }
        drain(0, pieces, next, task);
        helpers.forEach(Pending::await);
    }

    /** Does as {@link #forEach}, for pieces that need no workspace. */
    public void run(int pieces, IntConsumer task) {
        forEach(pieces, (worker, piece) -> task.accept(piece));
    }

    /** Does as {@link #forEach}, for a list of tasks. */
    public void run(List<Runnable> tasks) {
        forEach(tasks.size(), (worker, piece) -> tasks.get(piece).run());
    }

    /** Runs over slices of a range, and adds their results in order. */
    public double sum(int length, Slice task) {
        double[] parts = new double[(length + SLICE - 1) / SLICE];
        run(parts.length, i -> parts[i] = task.run(i * SLICE, Math.min(length, (i + 1) * SLICE)));
        double total = 0;
        for (double part : parts) {
            total += part;
        }
        return total;
    }

    /** Throws {@link CancellationException} if the caller has been interrupted. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("training was interrupted");
        }
    }

    private static void drain(int worker, int pieces, AtomicInteger next, Piece task) {
        try {
            for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                task.run(worker, piece);
            }
        } finally {
            // After a failure, the others take no more.
            next.set(pieces);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
