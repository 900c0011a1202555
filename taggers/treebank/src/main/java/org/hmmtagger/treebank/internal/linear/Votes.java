package org.hmmtagger.treebank.internal.linear;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/** Counts how often each key goes with each value. */
public final class Votes {
    private static final Int2IntMap NONE = new Int2IntOpenHashMap();

    private final Int2ObjectMap<Int2IntMap> counts = new Int2ObjectOpenHashMap<>();

    public void add(int key, int value) {
        counts.computeIfAbsent(key, absent -> new Int2IntOpenHashMap(1)).mergeInt(value, 1, Integer::sum);
    }

    /** Returns the keys in order. */
    public int[] keys() {
        return counts.keySet().intStream().sorted().toArray();
    }

    /** Returns the values of a key in order. */
    public int[] values(int key) {
        return Keys.sorted(counts.getOrDefault(key, NONE));
    }

    public int count(int key, int value) {
        return counts.getOrDefault(key, NONE).get(value);
    }

    public int total(int key) {
        return counts.getOrDefault(key, NONE).values().intStream().sum();
    }

    /** Returns the commonest value of a key, the least of those that tie, or {@link Keys#ABSENT}. */
    public int winner(int key) {
        return Arrays.stream(values(key))
                .reduce((best, next) -> count(key, next) > count(key, best) ? next : best)
                .orElse(Keys.ABSENT);
    }
}
