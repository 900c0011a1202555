package org.hmmtagger.crf.internal.feature;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what has been worked out about known words, up to a budget. Threads share it without locks: a profile is
 * published through final fields, and two threads that race compute equal ones.
 */
public final class WordProfiles {
    private static final long BUDGET_BYTES =
            Math.min(48L << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final int OVERHEAD_BYTES = 64;

    /** Adds a feature's weights to scores, one for each state. */
    public interface Weights {
        int states();

        void add(long key, int[] scores, int start);

        /** Adds one feature for each position, overwriting the keys and the scratch space. */
        void addEach(long[] keys, int positions, long[] scratch, int[] scores);
    }

    /**
     * One word as the templates see it.
     *
     * @param values the hash of each attribute that depends on the word alone
     * @param scores for each of {@link Templates#wordOffsets}, what the word adds to each state
     */
    record Profile(long hash, long[] values, int[] scores) {}

    final Features features;
    final @Nullable Weights weights;
    final Profile before;
    final Profile after;

    private final @Nullable Profile[] known;
    private long room;

    /** Without weights, profiles have no scores. */
    public WordProfiles(Features features, @Nullable Weights weights) {
        this.features = features;
        this.weights = weights;
        known = new Profile[features.lexicon().words.slots()];
        before = outside(Extractor.BEFORE);
        after = outside(Extractor.AFTER);
        room = BUDGET_BYTES / (OVERHEAD_BYTES + 8L * before.values().length + 4L * before.scores().length);
    }

    private Profile outside(long value) {
        Profile profile = blank();
        Arrays.fill(profile.values(), value);
        score(profile.values(), profile.scores());
        return profile;
    }

    Profile blank() {
        Templates templates = features.templates();
        int scores = weights == null ? 0 : weights.states() * templates.wordOffsets.length;
        return new Profile(0, new long[templates.attributes.size()], new int[scores]);
    }

    /** Returns a word's profile, which is {@code scratch} if it is not one to keep. */
    Profile of(String word, long hash, WordReader reader, Profile scratch) {
        int slot = features.lexicon().words.slotOf(Lexicon.key(Lexicon.WORDS, hash));
        Profile kept = slot < 0 ? null : known[slot];
        if (kept != null && kept.hash() == hash) {
            return kept;
        }
        reader.load(word);
        long[] values = scratch.values();
        for (int id = 0; id < values.length; id++) {
            Attribute attribute = features.templates().attributes.get(id);
            if (attribute.isOfWord()) {
                values[id] = Hashes.of(reader.value(attribute, features.lexicon()));
            }
        }
        score(values, scratch.scores());
        if (slot >= 0 && kept == null && room > 0) {
            room--;
            known[slot] = new Profile(hash, values.clone(), scratch.scores().clone());
        }
        return scratch;
    }

    private void score(long[] values, int[] scores) {
        if (weights == null) {
            return;
        }
        Arrays.fill(scores, 0);
        Template[][] groups = features.templates().ofWord;
        for (int group = 0; group < groups.length; group++) {
            for (Template template : groups[group]) {
                long hash = template.seed();
                for (int attribute : template.attributes()) {
                    hash = Hashes.step(hash, values[attribute]);
                }
                weights.add(Hashes.key(hash), scores, group * weights.states());
            }
        }
    }
}
