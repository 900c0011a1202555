package org.hmmtagger.treebank.internal.linear;

import java.util.Arrays;

/** The features of one decision. Each is the key of a template's number and the values that the template reads. */
public final class Features {
    int[] keys = new int[64];
    int size;

    public Features clear() {
        size = 0;
        return this;
    }

    public void add(int template, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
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
