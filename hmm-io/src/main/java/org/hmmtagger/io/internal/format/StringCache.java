package org.hmmtagger.io.internal.format;

import java.util.Arrays;

/** Hands out the same string for the same tag, which saves both making it and hashing it again. */
final class StringCache {
    private static final int SLOTS = 1 << 10;
    private static final int LONGEST = 24;

    private final String[] strings = new String[SLOTS];
    private final char[][] keys = new char[SLOTS][];

    String get(char[] chars, int start, int end) {
        int length = end - start;
        if (length > LONGEST) {
            return new String(chars, start, length);
        }
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + chars[i];
        }
        int slot = (hash * 0x9e3779b9) >>> 22;
        char[] key = keys[slot];
        boolean same = key != null && key.length == length;
        for (int i = 0; key != null && same && i < length; i++) {
            same = key[i] == chars[start + i];
        }
        if (!same) {
            keys[slot] = Arrays.copyOfRange(chars, start, end);
            strings[slot] = new String(chars, start, length);
        }
        return strings[slot];
    }
}
