package org.hmmtagger.app.server;

import java.time.Duration;

/** When a request's time is up. Work checks it between sentences and iterations, which the other limits keep short. */
record Deadline(long nanoTime) {
    static Deadline after(Duration time) {
        return new Deadline(System.nanoTime() + time.toNanos());
    }

    long nanosLeft() {
        return nanoTime - System.nanoTime();
    }

    void check() {
        if (nanosLeft() <= 0) {
            throw new Refusal(503, "the request ran past its time limit; send less at a time");
        }
    }
}
