package org.hmmtagger.decode.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * A read-only map from int to int whose look-up has no branch, and which loads by two bulk reads. Keys fall into
 * buckets, and each bucket has a seed under which its keys hash to slots of their own (Belazzougui, Botelho and
 * Dietzfelbinger 2009).
 *
 * @param seeds one for each bucket
 * @param slots a key in the high half and its value in the low half; an empty slot is 0
 */
public record PerfectHash(char[] seeds, long[] slots) {
    private static final int KEYS_PER_BUCKET = 3;

    /** Returns the value of a key, or 0 if it is absent. */
    int get(int key) {
        long slot = slots[slotOf(key)];
        long difference = (slot >>> 32) ^ Integer.toUnsignedLong(key);
        return (int) (slot & ((difference - 1) >> 63));
    }

    /** Returns the only slot that can hold a key. */
    int slotOf(int key) {
        return slot(key, seeds[bucket(key, seeds.length)], slots.length);
    }

    private static int bucket(int key, int buckets) {
        return below(key * 0x9E3779B97F4A7C15L, buckets);
    }

    private static int slot(int key, int seed, int slots) {
        return below((key ^ (seed * 0x9E3779B1)) * 0xC2B2AE3D27D4EB4FL, slots);
    }

    private static int below(long hash, int bound) {
        return (int) (((hash >>> 32) * bound) >>> 32);
    }

    /** Builds the map of distinct keys. No value may be 0. */
    public static PerfectHash of(int[] keys, int[] values) {
        for (int spare = keys.length / 6 + 1; ; spare *= 2) {
            PerfectHash map = new PerfectHash(
                    new char[keys.length / KEYS_PER_BUCKET + spare / 8 + 1], new long[keys.length + spare]);
            if (map.fill(keys, values)) {
                return map;
            }
        }
    }

    /** Places the largest buckets first, while there is most room. */
    private boolean fill(int[] keys, int[] values) {
        int[] starts = new int[seeds.length + 1];
        for (int key : keys) {
            starts[bucket(key, seeds.length)]++;
        }
        int largest = Arrays.stream(starts).max().orElse(0);
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        long[] entries = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            entries[--starts[bucket(keys[i], seeds.length)]] = (long) keys[i] << 32 | Integer.toUnsignedLong(values[i]);
        }
        for (int size = largest; size > 0; size--) {
            for (int bucket = 0; bucket < seeds.length; bucket++) {
                if (starts[bucket + 1] - starts[bucket] == size && !place(bucket, entries, starts[bucket], size)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean place(int bucket, long[] entries, int first, int size) {
        for (int seed = 0; seed <= Character.MAX_VALUE; seed++) {
            int placed = 0;
            while (placed < size && slots[slotOf(entries[first + placed], seed)] == 0) {
                slots[slotOf(entries[first + placed], seed)] = entries[first + placed];
                placed++;
            }
            if (placed == size) {
                seeds[bucket] = (char) seed;
                return true;
            }
            for (int undone = 0; undone < placed; undone++) {
                slots[slotOf(entries[first + undone], seed)] = 0;
            }
        }
        return false;
    }

    private int slotOf(long entry, int seed) {
        return slot((int) (entry >> 32), seed, slots.length);
    }

    void writeTo(ModelOutput out) {
        out.writeChars(seeds);
        out.writeLongs(slots);
    }

    static PerfectHash read(ModelInput in) {
        return new PerfectHash(in.readChars(), in.readLongs());
    }
}
