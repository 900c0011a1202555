package org.hmmtagger.treebank.internal.linear;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** The 32-bit hashes that stand in for words and features, and maps from them. Saved models depend on every bit. */
public final class Keys {
    /** What a map gives for a key that it lacks. */
    public static final int ABSENT = -1;

    private Keys() {}

    public static int of(int first, int second) {
        long mixed = (((long) first << 32) + second + 1) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    public static int of(int first, int second, int third) {
        return of(of(first, second), third);
    }

    public static int of(String text) {
        int key = 0;
        for (int i = 0; i < text.length(); i++) {
            key = of(key, text.charAt(i));
        }
        return key;
    }

    public static Int2IntMap newMap() {
        return newMap(16);
    }

    private static Int2IntMap newMap(int size) {
        Int2IntMap map = new Int2IntOpenHashMap(size, 0.6f);
        map.defaultReturnValue(ABSENT);
        return map;
    }

    static Int2IntMap map(int[] keys, int[] values) {
        Int2IntMap map = newMap(keys.length);
        for (int i = 0; i < keys.length; i++) {
            map.put(keys[i], values[i]);
        }
        return map;
    }

    public static int[] sorted(Int2IntMap map) {
        int[] keys = map.keySet().toIntArray();
        Arrays.sort(keys);
        return keys;
    }

    public static void write(Int2IntMap map, ModelOutput out) {
        int[] keys = sorted(map);
        out.writeInts(keys);
        out.writeInts(Arrays.stream(keys).map(map::get).toArray());
    }

    /** Reads a map whose values must be from 0 to below a bound. */
    public static Int2IntMap read(ModelInput in, int bound) {
        int[] keys = in.readInts();
        int[] values = readIds(in, bound);
        in.require(keys.length == values.length, "table");
        return map(keys, values);
    }

    /** Reads numbers that must be from 0 to below a bound. */
    public static int[] readIds(ModelInput in, int bound) {
        int[] ids = in.readInts();
        for (int id : ids) {
            in.require(id >= 0 && id < bound, "table");
        }
        return ids;
    }
}
