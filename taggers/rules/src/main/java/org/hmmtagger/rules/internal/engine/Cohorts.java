package org.hmmtagger.rules.internal.engine;

import java.util.List;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.jspecify.annotations.Nullable;

/** A sentence as rules work on it: each word with the readings it has left and its current tag. Grow-only. */
final class Cohorts {
    int length;
    Word[] words = new Word[0];
    /** The sets are shared, so one is replaced rather than edited. */
    long[][] readings = new long[0][];
    /** The tags that constraints have not ruled out, readings or not; null where no constraint has applied. */
    long[] @Nullable [] allowed = new long[0][];

    int[] tags = new int[0];
    /** Whether the model is too sure of the tag for a transformation to touch it. */
    boolean[] settled = new boolean[0];
    /** When not null, receives every rule that fires. */
    @Nullable
    List<Firing> firings;

    void reset(int length) {
        this.length = length;
        if (length > words.length) {
            int room = Math.max(length, 2 * words.length);
            words = new Word[room];
            readings = new long[room][];
            allowed = new long[room][];
            tags = new int[room];
            settled = new boolean[room];
        }
    }

    void set(int position, Word word) {
        words[position] = word;
        readings[position] = word.readings();
        allowed[position] = null;
        tags[position] = word.firstTag();
        settled[position] = false;
    }

    Entry entry(int position) {
        return words[position].entry();
    }

    void fire(int position, int rule, int newTag) {
        if (firings != null) {
            firings.add(new Firing(position, rule, tags[position], newTag));
        }
        tags[position] = newTag;
    }
}
