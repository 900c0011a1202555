package org.hmmtagger.treebank.internal.linear;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers what was worked out for recent words, each with its values in some layers. For one thread. */
public final class WordCache<T> {
    private static final int BITS = 16;

    private record Cell<T>(int hash, String word, String[] values, T result) {}

    /** Two cells for each hash, the one that was used last in front. */
    @SuppressWarnings("unchecked")
    private final @Nullable Cell<T>[] cells = (Cell<T>[]) new Cell<?>[1 << BITS];

    /** Returns what was put for a word and the values at its index in the layers, or null. */
    public @Nullable T get(String word, List<List<String>> layers, int index) {
        int hash = hash(word, layers, index);
        int slot = slot(hash);
        Cell<T> front = cells[slot];
        if (front != null && holds(front, hash, word, layers, index)) {
            return front.result;
        }
        Cell<T> back = cells[slot + 1];
        if (back == null || !holds(back, hash, word, layers, index)) {
            return null;
        }
        cells[slot] = back;
        cells[slot + 1] = front;
        return back.result;
    }

    public void put(String word, List<List<String>> layers, int index, T result) {
        int hash = hash(word, layers, index);
        int slot = slot(hash);
        cells[cells[slot] == null ? slot : slot + 1] = new Cell<>(hash, word, valuesAt(layers, index), result);
    }

    public static String[] valuesAt(List<List<String>> layers, int index) {
        String[] values = new String[layers.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = layers.get(i).get(index);
        }
        return values;
    }

    private static int hash(String word, List<List<String>> layers, int index) {
        int hash = word.hashCode();
        for (int i = 0; i < layers.size(); i++) {
            hash = 31 * hash + layers.get(i).get(index).hashCode();
        }
        return hash;
    }

    private static int slot(int hash) {
        return ((hash * 0x9E3779B9) >>> (Integer.SIZE - BITS)) & ~1;
    }

    private static boolean holds(Cell<?> cell, int hash, String word, List<List<String>> layers, int index) {
        boolean same = cell.hash == hash && cell.word.equals(word);
        for (int i = 0; same && i < cell.values.length; i++) {
            same = cell.values[i].equals(layers.get(i).get(index));
        }
        return same;
    }
}
