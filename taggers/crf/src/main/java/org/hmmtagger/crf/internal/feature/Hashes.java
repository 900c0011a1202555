package org.hmmtagger.crf.internal.feature;

/** The hashing that stands in for the names of features. Saved models depend on every bit of it. */
public final class Hashes {
    /** Keys this wide make an unseen feature match one of a million known ones about once in 70,000 look-ups. */
    public static final int KEY_BITS = 36;

    static final long EMPTY = 0x2545F4914F6CDD1DL;

    private Hashes() {}

    /** Extends a hash by a value. */
    public static long step(long hash, long value) {
        long mixed = (hash ^ value) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    static long of(CharSequence text) {
        long hash = EMPTY;
        for (int i = 0; i < text.length(); i++) {
            hash = step(hash, text.charAt(i));
        }
        return hash;
    }

    static long key(long hash) {
        return (hash * 0xBF58476D1CE4E5B9L) >>> (Long.SIZE - KEY_BITS);
    }
}
