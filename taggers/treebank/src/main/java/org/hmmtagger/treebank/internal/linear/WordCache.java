package org.hmmtagger.treebank.internal.linear;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what was worked out for recent words, each with its values in some layers. A word is known by a 64-bit hash,
 * as fetching its spelling to compare would cost more than all the rest. For one thread.
 */
public final class WordCache<T> {
    private static final int BITS = 16;

    /** Two cells for each hash, the one that was used last in front. */
    private final long[] hashes = new long[1 << BITS];

    @SuppressWarnings("unchecked")
    private final @Nullable T[] results = (T[]) new Object[1 << BITS];

    /** Secret, so that nobody can make up a word that passes for another. */
    private final long salt = ThreadLocalRandom.current().nextLong();

    /** Returns the hash of a word and the values at its index in the layers. */
    public long hash(String word, List<List<String>> layers, int index) {
        long hash = mix(salt, word);
        for (int i = 0; i < layers.size(); i++) {
            hash = mix(hash, layers.get(i).get(index));
        }
        return hash;
    }

    private static long mix(long start, String text) {
        long hash = mix(start, text.length());
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    private static long mix(long hash, int value) {
        return (hash ^ (hash >>> Integer.SIZE) ^ value) * 0x9E3779B97F4A7C15L;
    }

    /** Returns what was put under a hash, or null. */
    public @Nullable T get(long hash) {
        int front = front(hash);
        if (hashes[front] == hash) {
            return results[front];
        }
        if (hashes[front + 1] != hash) {
            return null;
        }
        T result = results[front + 1];
        hashes[front + 1] = hashes[front];
        results[front + 1] = results[front];
        hashes[front] = hash;
        results[front] = result;
        return result;
    }

    public void put(long hash, T result) {
        int cell = front(hash) + 1;
        hashes[cell] = hash;
        results[cell] = result;
    }

    private static int front(long hash) {
        return (int) (hash >>> (Long.SIZE - BITS)) & ~1;
    }
}
