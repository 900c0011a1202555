package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.io.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Streams sentences through any number of equal threads. Each in turn reads a batch, then tags it while the others read,
 * and it is written when all earlier batches are. So N threads use N cores, and memory stays flat.
 */
final class OrderedRun<T> {
    private static final int BATCH_WORDS = 4096;

    /** A record may be large and have few words or none. */
    private static final int BATCH_GROUPS = 256;

    private static final int BATCH_RECORD_CHARS = 1 << 17;

    /** How many batches a thread may get ahead of the output, so that one stalled thread does not stall the rest. */
    private static final int MAX_LEAD = 16;

    private final Job<T> job;

    private final Object reading = new Object();
    private long batchesRead;
    private boolean ended;

    private final Object writing = new Object();
    private final Map<Long, Finished<T>> waiting = new HashMap<>();
    private long batchesWritten;
    private volatile @Nullable Throwable failure;

    /** The output of a batch, as far as its fault if it has one. */
    private record Finished<T>(@Nullable T output, @Nullable Throwable fault) {}

    /** What is run. One thread at a time reads. */
    interface Job<T> {
        /** Returns the next sentences that are written together, or null at the end. */
        @Nullable
        List<Entry> next() throws IOException;

        /** Tells whether {@link #next} is unlikely to wait. */
        boolean ready() throws IOException;

        Workspace<T> newWorkspace();

        /** Takes the output of each batch, in order and one at a time. */
        void deliver(T output) throws IOException;
    }

    /** One thread's share of a job. */
    interface Workspace<T> {
        void add(List<Entry> group);

        /** Returns the output of what was added since the last call. */
        T take();
    }

    OrderedRun(Job<T> job) {
        this.job = job;
    }

    /** Tags everything. What comes before a fault is written, and then the fault is thrown. */
    void run(int threads) throws IOException {
        Worker own = new Worker();
        // Short input is done before another thread could start.
        if (own.step()) {
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(new Worker(), "tagger-" + i);
                helper.setDaemon(true);
                helper.start();
            }
            own.run();
        }
        if (failure == null) {
            awaitTurn(batchesRead());
        }
        Throwable thrown = failure;
        if (thrown instanceof IOException e) {
            throw e;
        } else if (thrown instanceof RuntimeException e) {
            throw e;
        } else if (thrown instanceof Error e) {
            throw e;
        }
    }

    private long batchesRead() {
        synchronized (reading) {
            return batchesRead;
        }
    }

    private void writeWhatIsDue() throws IOException {
        while (failure == null && waiting.containsKey(batchesWritten)) {
            Finished<T> due = waiting.remove(batchesWritten++);
            if (due.output != null) {
                job.deliver(due.output);
            }
            failure = due.fault;
        }
    }

    private void awaitTurn(long batch) throws InterruptedIOException {
        synchronized (writing) {
            while (batchesWritten < batch && failure == null) {
                try {
                    writing.wait();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new InterruptedIOException("interrupted");
                }
            }
        }
    }

    private final class Worker implements Runnable {
        private final List<List<Entry>> batch = new ArrayList<>();
        private final Workspace<T> work = job.newWorkspace();
        private @Nullable Throwable fault;
        private int recordChars;

        @Override
        public void run() {
            boolean more = true;
            while (more) {
                more = step();
            }
        }

        /** Handles one batch, and tells whether there may be more. */
        boolean step() {
            long number;
            boolean more;
            synchronized (reading) {
                if (ended || failure != null) {
                    return false;
                }
                number = batchesRead++;
                read();
                more = !ended;
            }
            annotate();
            write(number);
            return more && failure == null;
        }

        private void read() {
            batch.clear();
            recordChars = 0;
            try {
                int words = 0;
                do {
                    List<Entry> group = job.next();
                    if (group == null) {
                        ended = true;
                        return;
                    }
                    batch.add(group);
                    recordChars += group.get(0).recordLength();
                    for (Entry entry : group) {
                        words += entry.sentence().size();
                    }
                } while (words < BATCH_WORDS
                        && batch.size() < BATCH_GROUPS
                        && recordChars < BATCH_RECORD_CHARS
                        && job.ready());
            } catch (IOException | RuntimeException | Error e) {
                ended = true;
                fault = e;
            }
        }

        private void annotate() {
            try {
                for (List<Entry> group : batch) {
                    work.add(group);
                }
            } catch (RuntimeException | Error e) {
                fault = e;
            }
        }

        private void write(long number) {
            Finished<T> done;
            try {
                done = new Finished<>(work.take(), fault);
            } catch (OutOfMemoryError e) {
                done = new Finished<>(null, e);
            }
            synchronized (writing) {
                waiting.put(number, done);
                try {
                    writeWhatIsDue();
                    // The output of huge records must not pile up.
                    awaitTurn(recordChars > 2 * BATCH_RECORD_CHARS ? number : number - MAX_LEAD);
                } catch (IOException | RuntimeException | Error e) {
                    failure = e;
                }
                writing.notifyAll();
            }
        }
    }
}
