package org.hmmtagger.train.internal.tagger;

import static org.hmmtagger.train.internal.tagger.Tallies.earlier;
import static org.hmmtagger.train.internal.tagger.Tallies.later;

import java.util.Arrays;
import org.hmmtagger.decode.internal.tagger.Contexts;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.PerfectHash;

/** Lays the estimates out as the byte costs of {@link Contexts}. */
final class ContextCompiler {
    private final States states;
    private final NextTags nextTags;
    private final PreviousTags previousTags;
    private final StatePairs statePairs;
    private final double power;
    private final int width;
    private final byte[] costs;
    private final char[] links;
    private int rows = 1;

    /** Prepares to compile; every factor is raised to {@code power}. */
    ContextCompiler(States states, NextTags nextTags, PreviousTags previousTags, StatePairs statePairs, double power) {
        this.states = states;
        this.nextTags = nextTags;
        this.previousTags = previousTags;
        this.statePairs = statePairs;
        this.power = power;
        width = states.width;
        int allRows = 1
                + nextTags.tagPairs.length
                + states.size()
                + nextTags.tagsAndStates.length
                + nextTags.statePairs.length;
        costs = new byte[allRows * width];
        links = new char[(states.size() + states.shapes.length) * width];
    }

    Contexts compile() {
        char[] corrections = addCorrections();
        char[] shapeLinks = addLinkCosts();
        int[] stateRows = addStateRows();
        PerfectHash pairs = addPairs();
        return new Contexts(
                width,
                states.firstWordState,
                costs,
                stateRows,
                corrections,
                links,
                pairs,
                states.shapeStates,
                shapeLinks);
    }

    private char[] addCorrections() {
        char[] corrections = new char[width * width];
        for (int pair = 0; pair < nextTags.tagPairs.length; pair++) {
            for (int next = 0; next < width; next++) {
                costs[rows * width + next] = (byte) Costs.signed(power * Math.log(nextTags.corrections[pair][next]));
            }
            corrections[earlier(nextTags.tagPairs[pair]) * width + later(nextTags.tagPairs[pair])] = (char) rows++;
        }
        return corrections;
    }

    private char[] addLinkCosts() {
        for (int state = width; state < states.size(); state++) {
            for (int previous = 0; previous < width; previous++) {
                links[state * width + previous] = linkCost(previousTags.ratio(state, previous));
            }
        }
        char[] shapeLinks = new char[states.shapeStates.length];
        for (int i = 0; i < states.shapes.length; i++) {
            int row = states.size() + i;
            shapeLinks[states.shapes[i]] = (char) row;
            for (int previous = 0; previous < width; previous++) {
                links[row * width + previous] = linkCost(previousTags.shapeRatio(width + i, previous));
            }
        }
        return shapeLinks;
    }

    private char linkCost(double ratio) {
        return (char) (Costs.signed(power * Math.log(ratio)) & 0xFF);
    }

    private int[] addStateRows() {
        int[] stateRows = new int[states.size()];
        long[] contexts = nextTags.tagsAndStates;
        int context = 0;
        for (int state = 0; state < stateRows.length; state++) {
            stateRows[state] = addRow(state, nextTags.byState[state]);
            for (; context < contexts.length && later(contexts[context]) == state; context++) {
                int distance = addRow(state, nextTags.byTagAndState[context]) - stateRows[state];
                links[state * width + earlier(contexts[context])] |= (char) (distance << Contexts.ROW_SHIFT);
            }
        }
        return stateRows;
    }

    private PerfectHash addPairs() {
        int[] keys = new int[statePairs.pairs.length];
        int[] values = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            long pair = statePairs.pairs[i];
            int index = Arrays.binarySearch(nextTags.statePairs, pair);
            int row = index < 0 ? 0 : addRow(later(pair), nextTags.byStates[index]);
            keys[i] = Contexts.pairKey(earlier(pair), later(pair));
            values[i] = row << 8 | Math.max(1, Costs.unsigned(-power * Math.log(statePairs.bonus(pair))));
            links[later(pair) * width + states.tag(earlier(pair))] |= (char) Contexts.HAS_PAIR;
        }
        return PerfectHash.of(keys, values);
    }

    private int addRow(int state, float[] distribution) {
        for (int next = 0; next < width; next++) {
            double log = power * Math.log(distribution[next] * statePairs.leftover(state, next));
            costs[rows * width + next] = (byte) Costs.unsigned(log);
        }
        return rows++;
    }
}
