package org.hmmtagger.decode.internal.tagger;

import java.util.Arrays;

/**
 * Hash tables that load by one bulk read: an int array of (key, value) pairs, with linear probing and no wrapping. Cell
 * 0 holds the number of home slots. A value of 0 marks an empty slot, and the last slot is always empty.
 */
public final class Slots {
    private Slots() {}

    /** Returns the index of the slot at which the search for a key starts. */
    static int home(int[] table, int key) {
        return 2 + 2 * (int) ((Integer.toUnsignedLong(key * 0x9E3779B1) * table[0]) >>> 32);
    }

    /** Returns the value of the first slot with this key, or 0. */
    public static int get(int[] table, int key) {
        int slot = home(table, key);
        while (table[slot] != key && table[slot + 1] != 0) {
            slot += 2;
        }
        return table[slot + 1];
    }

    /** Builds a table in which earlier keys are found sooner. Keys may repeat; no value may be 0. */
    public static int[] of(int[] keys, int[] values) {
        int homes = keys.length + keys.length * 2 / 3 + 1;
        int[] table = new int[2 * (homes + keys.length + 2)];
        table[0] = homes;
        int last = 2 * homes;
        for (int i = 0; i < keys.length; i++) {
            int slot = home(table, keys[i]);
            while (table[slot + 1] != 0) {
                slot += 2;
            }
            table[slot] = keys[i];
            table[slot + 1] = values[i];
            last = Math.max(last, slot);
        }
        return Arrays.copyOf(table, last + 4);
    }
}
