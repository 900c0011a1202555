package org.hmmtagger.crf.internal.feature;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's workspace for words that {@link WordProfiles} lacks. It remembers the latest, since new words recur. */
final class Profiler {
    private static final int RECENT = 512;

    final WordReader reader;

    private final WordProfiles shared;
    private final Templates templates;
    private final int states;
    private final int[] sums;
    private final long[] keys;
    private final long[] scratch;
    private @Nullable Profile[] recent = new Profile[0];
    private Profile spare;

    Profiler(WordProfiles shared) {
        this.shared = shared;
        templates = shared.features.templates();
        reader = new WordReader(shared.features.spelling());
        states = shared.weights == null ? 0 : shared.weights.states();
        sums = new int[states];
        int largestGroup = 0;
        for (Template[] group : templates.ofWord) {
            largestGroup = Math.max(largestGroup, group.length);
        }
        keys = new long[largestGroup];
        scratch = new long[largestGroup];
        spare = blank(templates, states);
    }

    private static Profile blank(Templates templates, int states) {
        return new Profile(new long[templates.attributes.size() + 1], new short[states * templates.wordOffsets.length]);
    }

    /** Returns the profile of the places before or after a sentence, where every attribute has the given value. */
    Profile outside(long value) {
        Profile profile = blank(templates, states);
        Arrays.fill(profile.values(), value);
        score(profile);
        return profile;
    }

    /** Returns a word's profile, which is valid until the next call. */
    Profile of(String word, long hash) {
        if (recent.length == 0) {
            recent = new Profile[RECENT];
        }
        int slot = (int) hash & (RECENT - 1);
        Profile older = recent[slot];
        if (older != null && older.isOf(hash)) {
            return older;
        }
        Profile profile = spare;
        long[] values = profile.values();
        reader.load(word);
        for (int id = 0; id < values.length - 1; id++) {
            Attribute attribute = templates.attributes.get(id);
            if (attribute.isOfWord()) {
                values[id] = Hashes.of(reader.value(attribute, shared.features));
            }
        }
        values[values.length - 1] = hash;
        score(profile);
        if (!shared.offer(word, hash, profile)) {
            recent[slot] = profile;
            spare = older == null ? blank(templates, states) : older;
        }
        return profile;
    }

    private void score(Profile profile) {
        WordProfiles.Weights weights = shared.weights;
        for (int group = 0; weights != null && group < templates.ofWord.length; group++) {
            int count = 0;
            for (Template template : templates.ofWord[group]) {
                long hash = template.seed();
                for (int attribute : template.attributes()) {
                    hash = Hashes.step(hash, profile.values()[attribute]);
                }
                keys[count++] = Hashes.key(hash);
            }
            Arrays.fill(sums, 0);
            weights.addAll(keys, count, scratch, sums);
            // The limit stands for a log score of some hundreds.
            int start = (templates.ofWord.length - 1 - group) * states;
            for (int state = 0; state < states; state++) {
                profile.scores()[start + state] =
                        (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sums[state]));
            }
        }
    }
}
