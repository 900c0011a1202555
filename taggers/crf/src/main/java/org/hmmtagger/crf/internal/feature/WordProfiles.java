package org.hmmtagger.crf.internal.feature;

import org.hmmtagger.core.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what has been worked out about known words, up to a budget. Threads share it without locks: a profile is
 * published through final fields, and two threads that race compute equal ones.
 */
public final class WordProfiles {
    private static final long BUDGET_BYTES =
            Math.min(48L << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final int OVERHEAD_BYTES = 64;
    private static final int SCORES_IN_CACHE_LINE = 32;

    /** A listed word is worth keeping if it is one in so many by its count. */
    private static final int COMMON_WORDS = 2_000_000;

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
        known = new Profile[(features.listed() == null ? 4 : 8) * Integer.highestOneBit(features.knownWords() + 1)];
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

    /**
     * Brings the likely profiles of some words into the cache, with all reads under way at once. The caller stores the
     * result, so that the compiler keeps the reads.
     */
    long readAhead(long[] hashes, int count, Profile[] scratch) {
        for (int i = 0; i < count; i++) {
            Profile profile = known[(int) hashes[i] & (known.length - 1)];
            scratch[i] = profile == null ? before : profile;
        }
        int values = before.values().length;
        int scores = before.scores().length;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += scratch[i].values()[values - 1];
        }
        for (int cell = scores - 1; cell >= 0; cell -= SCORES_IN_CACHE_LINE) {
            for (int i = 0; i < count; i++) {
                sum += scratch[i].scores()[cell];
            }
        }
        return sum;
    }

    /** Keeps a copy of a known or commonly listed word's profile if there is room, and tells whether it did. */
    boolean offer(String word, long hash, Profile profile) {
        int slot = (int) hash & (known.length - 1);
        slot = known[slot] == null ? slot : slot ^ 1;
        if (room <= 0 || known[slot] != null || !(features.knows(hash) || isCommon(word))) {
            return false;
        }
        room--;
        known[slot] = profile.copy();
        return true;
    }

    private boolean isCommon(String word) {
        Lexicon listed = features.listed();
        Lexicon.Entry entry = listed == null ? null : listed.get(word);
        return listed != null && entry != null && entry.count() * COMMON_WORDS >= listed.total();
    }
}
