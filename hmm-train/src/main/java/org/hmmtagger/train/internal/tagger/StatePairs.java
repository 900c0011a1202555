package org.hmmtagger.train.internal.tagger;

import static org.hmmtagger.train.internal.tagger.Tallies.earlier;
import static org.hmmtagger.train.internal.tagger.Tallies.later;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * How the previous word changes a word's emission, by Witten–Bell smoothing:
 *
 * <pre>P(state | tag, previous state) = count / total + leftover · P(state | tag, previous tag)</pre>
 *
 * The leftover depends on the tag alone, so it goes into the transitions; a pair that was seen earns a bonus.
 */
final class StatePairs {
    private static final int MIN_PAIR_COUNT = 2;
    private static final double TYPE_WEIGHT = 8;
    private static final int MAX_PAIRS = 1 << 20;

    /** The pairs with a bonus, commonest first. */
    final long[] pairs;

    private final Census census;
    private final States states;
    private final Tallies tallies;
    private final PreviousTags previousTags;
    private final float[] totals;
    private final float[] keptCounts;

    StatePairs(Census census, States states, Tallies tallies, PreviousTags previousTags, Budget budget) {
        this.census = census;
        this.states = states;
        this.tallies = tallies;
        this.previousTags = previousTags;
        Tally tally = tallies.afterStates;
        totals = new float[states.size() * states.width];
        keptCounts = new float[totals.length];
        for (long pair : tally.contexts(1, Integer.MAX_VALUE)) {
            totals[cell(pair)] += isRecounted(pair) ? 0 : (float) (tally.total(pair) + TYPE_WEIGHT);
        }
        pairs = tally.contexts(MIN_PAIR_COUNT, Math.min(MAX_PAIRS, budget.pairs()));
        long[] rarity = new long[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            rarity[i] = -tally.total(pairs[i]);
            keptCounts[cell(pairs[i])] -= isRecounted(pairs[i]) ? 0 : (float) rarity[i];
        }
        LongArrays.radixSort(rarity, pairs);
    }

    /** Tells whether a pair's occurrences are already in its cell, under the later word's own case. */
    private boolean isRecounted(long pair) {
        return states.isCaseless(later(pair)) && !states.isCaseless(earlier(pair));
    }

    private int cell(long pair) {
        return earlier(pair) * states.width + states.tag(later(pair));
    }

    double leftover(int previousState, int tag) {
        int cell = previousState * states.width + tag;
        return keptCounts[cell] == 0 ? 1 : Math.max(1e-6, 1 - keptCounts[cell] / totals[cell]);
    }

    /** Returns the factor by which a pair's probability exceeds its share of the leftover. */
    double bonus(long pair) {
        int state = later(pair);
        int tag = states.tag(state);
        double shorter = (double) tallies.beforeState.total(state)
                / census.tagCounts[tag]
                * previousTags.ratio(state, states.tag(earlier(pair)));
        return 1 + tallies.afterStates.total(pair) / (totals[cell(pair)] * leftover(earlier(pair), tag) * shorter);
    }
}
