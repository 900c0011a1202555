package org.hmmtagger.rules.internal.engine;

/** Sets of small numbers as bare arrays, which the inner loops read without a call or an indirection. */
final class Bits {
    private Bits() {}

    static long[] empty(int size) {
        return new long[(size + 63) >>> 6];
    }

    static boolean has(long[] set, int member) {
        return (set[member >>> 6] & 1L << member) != 0;
    }

    static void add(long[] set, int member) {
        set[member >>> 6] |= 1L << member;
    }

    static void addAll(long[] set, long[] more) {
        for (int i = 0; i < set.length; i++) {
            set[i] |= more[i];
        }
    }

    static boolean meet(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            if ((a[i] & b[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    static boolean within(long[] part, long[] whole) {
        for (int i = 0; i < part.length; i++) {
            if ((part[i] & ~whole[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    static long[] common(long[] a, long[] b) {
        long[] both = a.clone();
        for (int i = 0; i < both.length; i++) {
            both[i] &= b[i];
        }
        return both;
    }

    static long[] complement(long[] set, int size) {
        long[] others = empty(size);
        for (int member = 0; member < size; member++) {
            if (!has(set, member)) {
                add(others, member);
            }
        }
        return others;
    }
}
