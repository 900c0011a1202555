package org.hmmtagger.crf.internal.feature;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.Arrays;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * An immutable map from feature keys to small numbers. Key and value share one {@code long}, so a look-up touches one
 * cache line, and the slots are in key order, so saving and loading are single passes.
 */
public final class KeyTable {
    private static final int VALUE_BITS = Long.SIZE - Hashes.KEY_BITS;
    private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

    /** Values lie below this. */
    public static final int VALUE_LIMIT = VALUE_MASK;

    private final long[] slots;
    private final int shift;
    private final int size;

    /** Takes keys in rising order. */
    public KeyTable(long[] keys, int[] values) {
        size = keys.length;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(3 * size + 1);
        shift = Hashes.KEY_BITS - bits;
        int last = -1;
        for (long key : keys) {
            last = Math.max(last + 1, (int) (key >>> shift));
        }
        // Probes run off the end instead of wrapping, and stop at a last empty slot.
        slots = new long[Math.max(1 << bits, last + 2)];
        last = -1;
        for (int i = 0; i < size; i++) {
            last = Math.max(last + 1, (int) (keys[i] >>> shift));
            slots[last] = keys[i] << VALUE_BITS | (values[i] + 1);
        }
    }

    static KeyTable of(Long2IntMap map) {
        long[] keys = map.keySet().toLongArray();
        Arrays.sort(keys);
        int[] values = new int[keys.length];
        Arrays.setAll(values, i -> map.get(keys[i]));
        return new KeyTable(keys, values);
    }

    /** Returns a key's value, or -1. */
    public int get(long key) {
        for (int slot = (int) (key >>> shift); ; slot++) {
            long entry = slots[slot];
            if (settles(entry, key)) {
                return valueIn(entry, key);
            }
        }
    }

    /** Replaces each key by its value, or -1, using {@code scratch}. The first probes are all under way at once. */
    public void getAll(long[] keys, int count, long[] scratch) {
        for (int i = 0; i < count; i++) {
            scratch[i] = slots[(int) (keys[i] >>> shift)];
        }
        for (int i = 0; i < count; i++) {
            long entry = scratch[i];
            keys[i] = settles(entry, keys[i]) ? valueIn(entry, keys[i]) : get(keys[i]);
        }
    }

    /** A search ends at a key that is no smaller, or at an empty slot, which the subtraction makes the largest. */
    private static boolean settles(long entry, long key) {
        return (entry - 1) >>> VALUE_BITS >= key;
    }

    private static int valueIn(long entry, long key) {
        long mismatch = -((entry >>> VALUE_BITS) ^ key) >> (Long.SIZE - 1);
        return (int) (((entry & VALUE_MASK) - 1) | mismatch);
    }

    public int size() {
        return size;
    }

    public void writeKeys(ModelOutput out) {
        Varints.Writer gaps = new Varints.Writer();
        gaps.add(size);
        long previous = -1;
        for (long entry : slots) {
            if (entry != 0) {
                gaps.add((entry >>> VALUE_BITS) - previous - 1);
                previous = entry >>> VALUE_BITS;
            }
        }
        gaps.writeTo(out);
    }

    public static long[] readKeys(ModelInput in) {
        Varints.Reader gaps = new Varints.Reader(in);
        long[] keys = new long[gaps.count()];
        long previous = -1;
        for (int i = 0; i < keys.length; i++) {
            previous += 1 + gaps.below((1L << Hashes.KEY_BITS) - previous - 1);
            keys[i] = previous;
        }
        return keys;
    }

    void writeTo(ModelOutput out) {
        writeKeys(out);
        Varints.Writer values = new Varints.Writer();
        for (long entry : slots) {
            if (entry != 0) {
                values.add((entry & VALUE_MASK) - 1);
            }
        }
        values.writeTo(out);
    }

    static KeyTable read(ModelInput in, long valueLimit) {
        long[] keys = readKeys(in);
        Varints.Reader saved = new Varints.Reader(in);
        int[] values = new int[keys.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (int) saved.below(Math.min(valueLimit, VALUE_LIMIT));
        }
        return new KeyTable(keys, values);
    }
}
