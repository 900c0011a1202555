package org.hmmtagger.app.server;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs exchanges so that slow clients cannot starve others. The JDK's server reads and writes by blocking, so each
 * exchange has a thread of its own, and takes one of the few turns to compute only once its request has arrived. When
 * too many threads wait on clients, or hold too many bytes for them, the one that has waited longest is interrupted,
 * which closes its connection.
 */
final class Workers implements Executor {
    static final int MOST_WAITING = 256;
    private static final int MOST_QUEUED = 128;
    private static final long MOST_HELD_BYTES = 128L << 20;

    private final Semaphore turns =
            new Semaphore(Math.max(4, Runtime.getRuntime().availableProcessors()), true);
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "exchange");
        thread.setDaemon(true);
        return thread;
    });
    /** The threads that wait on a client, oldest first, with the bytes that each holds. */
    private final Map<Thread, Long> waiting = new LinkedHashMap<>();

    private long heldBytes;
    private int running;

    @Override
    public void execute(Runnable exchange) {
        started();
        threads.execute(() -> {
            awaitClient(0);
            try {
                exchange.run();
            } finally {
                stopWaiting();
                finished();
            }
        });
    }

    /** Notes that this thread is about to wait on its client, holding so many bytes. */
    synchronized void awaitClient(long bytes) {
        Long before = waiting.put(Thread.currentThread(), bytes);
        heldBytes += bytes - (before == null ? 0 : before);
        Iterator<Map.Entry<Thread, Long>> oldest = waiting.entrySet().iterator();
        while (oldest.hasNext() && (waiting.size() > MOST_WAITING || heldBytes > MOST_HELD_BYTES)) {
            Map.Entry<Thread, Long> entry = oldest.next();
            if (waiting.size() > MOST_WAITING || entry.getValue() > 0) {
                heldBytes -= entry.getValue();
                entry.getKey().interrupt();
                oldest.remove();
            }
        }
    }

    /** Does a request's work when its turn comes. */
    Reply compute(Deadline deadline, Supplier<Reply> work) {
        stopWaiting();
        if (turns.getQueueLength() >= MOST_QUEUED || !takeTurn(deadline)) {
            throw new Refusal(503, "the server is busy; try again shortly");
        }
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    /** Waits until no exchange is running, or the deadline. */
    synchronized void awaitIdle(Deadline deadline) throws InterruptedException {
        while (running > 0 && deadline.nanosLeft() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline.nanosLeft());
        }
    }

    void shutDown() {
        threads.shutdownNow();
    }

    private boolean takeTurn(Deadline deadline) {
        try {
            return turns.tryAcquire(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private synchronized void stopWaiting() {
        Long bytes = waiting.remove(Thread.currentThread());
        heldBytes -= bytes == null ? 0 : bytes;
        // An eviction that came after the request had arrived is void.
        Thread.interrupted();
    }

    private synchronized void started() {
        running++;
    }

    private synchronized void finished() {
        if (--running == 0) {
            notifyAll();
        }
    }
}
