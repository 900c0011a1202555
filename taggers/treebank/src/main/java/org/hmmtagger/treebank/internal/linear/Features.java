package org.hmmtagger.treebank.internal.linear;

import java.util.Arrays;

/** The features of one decision. Each is the key of a template's number and the values that the template reads. */
public final class Features {
    int[] keys = new int[64];
    int size;

    /** Room for {@link Weights} to look the keys up in. */
    long[] found = new long[keys.length];

    /** Room for {@link Weights} to score traits in. */
    int[] traitScores = {};

    public int size() {
        return size;
    }

    public Features clear() {
        size = 0;
        return this;
    }

    public void add(int template, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            found = new long[keys.length];
        }
        keys[size++] = Keys.of(template, value);
    }

    public void add(int template, int first, int second) {
        add(template, Keys.of(first, second));
    }

    public void add(int template, int first, int second, int third) {
        add(template, Keys.of(first, second, third));
    }
}
