package org.hmmtagger.train.internal.tagger;

import static org.hmmtagger.train.internal.tagger.Tallies.context;
import static org.hmmtagger.train.internal.tagger.Tallies.earlier;
import static org.hmmtagger.train.internal.tagger.Tallies.later;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.hmmtagger.decode.internal.tagger.Contexts;
import org.hmmtagger.smoothing.Smoother;

/**
 * The transition distributions P(next tag | context), each smoothed towards a shorter context's:
 *
 * <pre>
 * (state, state) → (tag, state) → state × ((tag, tag) / tag)^power
 *                                 state → tag → none,   (tag, tag) → tag
 * </pre>
 */
final class NextTags {
    private static final int MIN_CONTEXT_COUNT = 6;
    private static final double CORRECTION_POWER = 0.65;
    private static final int MAX_CELLS = 3 << 20;

    final float[][] byState;
    final long[] tagPairs;

    /** For each of {@link #tagPairs}, the damped factor by which the earlier tag changes each probability. */
    final float[][] corrections;

    final long[] tagsAndStates;
    final float[][] byTagAndState;
    final long[] statePairs;
    final float[][] byStates;

    private final States states;

    NextTags(Census census, States states, Tallies tallies, Smoother smoother, int order, Budget budget) {
        this.states = states;
        int width = states.width;
        int most = order == 1 ? 0 : MAX_CELLS / width;
        double events = (double) Arrays.stream(census.tagCounts).sum();
        float[][] byTag = tallies.afterTag.smooth(
                Tally.first(width),
                smoother,
                (tag, row) -> Arrays.setAll(row, next -> census.tagCounts[next] / events));
        byState = order == 1
                ? byTag
                : tallies.afterState.smooth(
                        Tally.first(states.size()),
                        smoother,
                        (state, row) -> Tally.copy(byTag[states.tag((int) state)], row));
        tagPairs = tallies.afterTags.contexts(
                MIN_CONTEXT_COUNT, Math.min(Math.min(most, budget.tagPairRows(width)), Character.MAX_VALUE));
        corrections = tallies.afterTags.smooth(tagPairs, smoother, (pair, row) -> Tally.copy(byTag[later(pair)], row));
        for (int pair = 0; pair < tagPairs.length; pair++) {
            float[] shorter = byTag[later(tagPairs[pair])];
            for (int next = 0; next < width; next++) {
                corrections[pair][next] = shorter[next] == 0
                        ? 1
                        : (float) Math.pow(corrections[pair][next] / shorter[next], CORRECTION_POWER);
            }
        }
        tagsAndStates = commonestOfEachState(tallies.afterTagAndState, Math.min(most, budget.stateRows(width)));
        byTagAndState = tallies.afterTagAndState.smooth(tagsAndStates, smoother, this::corrected);
        statePairs = tallies.afterStates.contexts(MIN_CONTEXT_COUNT, Math.min(most / 2, budget.pairRows(width)));
        byStates = tallies.afterStates.smooth(statePairs, smoother, (pair, row) -> {
            long shorter = context(later(pair), states.tag(earlier(pair)));
            int index = Arrays.binarySearch(tagsAndStates, shorter);
            if (index >= 0) {
                Tally.copy(byTagAndState[index], row);
            } else {
                corrected(shorter, row);
            }
        });
    }

    private long[] commonestOfEachState(Tally tally, int most) {
        long[] contexts = tally.contexts(MIN_CONTEXT_COUNT, most);
        LongArrayList kept = new LongArrayList();
        int end;
        for (int start = 0; start < contexts.length; start = end) {
            end = start;
            while (end < contexts.length && later(contexts[end]) == later(contexts[start])) {
                end++;
            }
            int count = Math.min(end - start, Contexts.MAX_ROW_DISTANCE);
            if (count < end - start) {
                LongArrays.stableSort(contexts, start, end, (a, b) -> Long.compare(tally.total(b), tally.total(a)));
                Arrays.sort(contexts, start, start + count);
            }
            kept.addElements(kept.size(), contexts, start, count);
        }
        return kept.toLongArray();
    }

    private void corrected(long tagAndState, double[] row) {
        int state = later(tagAndState);
        Tally.copy(byState[state], row);
        int pair = Arrays.binarySearch(tagPairs, context(states.tag(state), earlier(tagAndState)));
        if (pair < 0) {
            return;
        }
        double sum = 0;
        for (int next = 0; next < row.length; next++) {
            row[next] *= corrections[pair][next];
            sum += row[next];
        }
        if (sum == 0) {
            Tally.copy(byState[state], row);
            return;
        }
        for (int next = 0; next < row.length; next++) {
            row[next] /= sum;
        }
    }
}
