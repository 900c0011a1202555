package org.hmmtagger.crf.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Threads that share out numbered pieces of work. The pieces never depend on the number of threads. */
final class Workers implements AutoCloseable {
    private static final int SLICE = 1 << 15;

    interface Piece {
        void run(int worker, int piece);
    }

    interface Slice {
        double run(int from, int to);
    }

    private final int count;
    private final ExecutorService pool = Executors.newCachedThreadPool();

    Workers(int count) {
        this.count = count;
    }

    int count() {
        return count;
    }

    void forEach(int pieces, Piece task) {
        AtomicInteger next = new AtomicInteger();
        List<Future<?>> helpers = new ArrayList<>();
        for (int worker = 1; worker < Math.min(count, pieces); worker++) {
            int id = worker;
            helpers.add(pool.submit(() -> drain(id, pieces, next, task)));
        }
        drain(0, pieces, next, task);
        try {
            for (Future<?> helper : helpers) {
                helper.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
        stopIfInterrupted();
    }

    static void stopIfInterrupted() {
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

    /** Runs over slices of a range, and adds their results in order. */
    double sum(int length, Slice task) {
        double[] parts = new double[(length + SLICE - 1) / SLICE];
        forEach(parts.length, (worker, i) -> parts[i] = task.run(i * SLICE, Math.min(length, (i + 1) * SLICE)));
        double total = 0;
        for (double part : parts) {
            total += part;
        }
        return total;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
