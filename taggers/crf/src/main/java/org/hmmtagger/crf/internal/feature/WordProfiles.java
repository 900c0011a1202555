package org.hmmtagger.crf.internal.feature;

import org.jspecify.annotations.Nullable;

/**
 * Remembers what has been worked out about known words, up to a budget. Threads share it without locks: a profile is
 * published through final fields, and two threads that race compute equal ones.
 */
public final class WordProfiles {
    private static final long BUDGET_BYTES =
            Math.min(48L << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final int OVERHEAD_BYTES = 64;

    /** Adds the weights of features to scores, one for each state. */
    public interface Weights {
        int states();

        void add(long key, int[] scores, int start);

        /** Adds one feature for each position, overwriting the keys and the scratch space. */
        void addEach(long[] keys, int positions, long[] scratch, int[] scores);

        /** Adds several features to the scores of one position, overwriting the keys and the scratch space. */
        void addAll(long[] keys, int count, long[] scratch, int[] scores);
    }

    final Features features;
    final @Nullable Weights weights;
    final Profile before;
    final Profile after;

    /** A word may be in either slot of the pair that its hash picks. */
    private final @Nullable Profile[] known;

    private long room;

    /** Without weights, profiles have no scores. */
    public WordProfiles(Features features, @Nullable Weights weights) {
        this.features = features;
        this.weights = weights;
        known = new Profile[4 * Integer.highestOneBit(features.knownWords() + 1)];
        Profiler profiler = new Profiler(this);
        before = profiler.outside(Extractor.BEFORE);
        after = profiler.outside(Extractor.AFTER);
        room = BUDGET_BYTES / (OVERHEAD_BYTES + 8L * before.values().length + 2L * before.scores().length);
    }

    @Nullable
    Profile get(long hash) {
        int slot = (int) hash & (known.length - 1);
        Profile first = known[slot];
        if (first == null || first.isOf(hash)) {
            return first;
        }
        Profile second = known[slot ^ 1];
        return second != null && second.isOf(hash) ? second : null;
    }

    /** Keeps a copy of a known word's profile if there is room, and tells whether it did. */
    boolean offer(long hash, Profile profile) {
        int slot = (int) hash & (known.length - 1);
        slot = known[slot] == null ? slot : slot ^ 1;
        if (room <= 0 || known[slot] != null || !features.knows(hash)) {
            return false;
        }
        room--;
        known[slot] = profile.copy();
        return true;
    }
}
