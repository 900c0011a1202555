package org.hmmtagger.treebank.internal.boundaries;

import java.util.Arrays;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;

/** What the listed tokens say of each gap in a run of units: the longest around it, and the likeliest way to cut the run. */
final class Matches {
    /** A token costs about its -log2 probability. */
    private static final int COST_OF_RAREST = 16;

    private static final int COST_OF_UNLISTED = 22;
    private static final int LONGEST_TOLD = 8;

    private final TokenList list;
    private int origin;
    private int[] ending = {};
    private int[] starting = {};
    private int[] covering = {};
    private int[] cost = {};
    private int[] from = {};
    private int[] lastOnPath = {};

    /** For each unit the length and level of its token on the cheapest path, negated if it is that token's first. */
    private int[] onPath = {};

    /** For each unit the key of that token, extended by the unit's place in it. */
    private int[] keyOnPath = {};

    Matches(TokenList list) {
        this.list = list;
    }

    void find(Units units, int start, int end) {
        origin = start;
        int size = end - start;
        clear(size + 1);
        for (int i = 0; i < size; i++) {
            relax(i, 1, 0);
            int key = 0;
            for (int j = i + 1, level = 0; j <= Math.min(size, i + TokenList.LONGEST) && level >= 0; j++) {
                key = TokenList.extend(key, units, start + j - 1);
                level = list.level(key);
                if (level > 0) {
                    int match = describe(j - i, level);
                    starting[i] = match;
                    ending[j] = Math.max(ending[j], match);
                    for (int inside = i + 1; inside < j; inside++) {
                        covering[inside] = Math.max(covering[inside], match);
                    }
                    relax(i, j - i, level);
                }
            }
        }
        for (int j = size; j > 0; j = from[j]) {
            Arrays.fill(onPath, from[j], j, lastOnPath[j]);
            onPath[from[j]] = -lastOnPath[j];
            int key = TokenList.key(units, start + from[j], start + j);
            for (int i = from[j]; i < j; i++) {
                keyOnPath[i] = key + i - from[j];
            }
        }
    }

    private static int describe(int length, int level) {
        return 4 * Math.min(length, LONGEST_TOLD) + (level == 0 ? 0 : level == 1 ? 1 : level <= 3 ? 2 : 3);
    }

    private void relax(int start, int length, int level) {
        int total = cost[start] + (level == 0 ? COST_OF_UNLISTED : COST_OF_RAREST + 1 - level);
        if (total < cost[start + length]) {
            cost[start + length] = total;
            from[start + length] = start;
            lastOnPath[start + length] = describe(length, level);
        }
    }

    private void clear(int size) {
        if (size > cost.length) {
            ending = new int[2 * size];
            starting = new int[2 * size];
            covering = new int[2 * size];
            cost = new int[2 * size];
            from = new int[2 * size];
            lastOnPath = new int[2 * size];
            onPath = new int[2 * size];
            keyOnPath = new int[2 * size];
        }
        Arrays.fill(ending, 0, size, 0);
        Arrays.fill(starting, 0, size, 0);
        Arrays.fill(covering, 0, size, 0);
        Arrays.fill(cost, 1, size, Integer.MAX_VALUE);
    }

    /** Adds the features of the gap before a unit. */
    void addFeatures(Units units, int unit, Features out) {
        int i = unit - origin;
        int looks = Keys.of(units.look(unit - 1), units.look(unit));
        int cut = onPath[i] < 0 ? 1 : 0;
        out.add(40, ending[i], looks);
        out.add(41, starting[i], looks);
        out.add(42, covering[i], looks);
        out.add(43, ending[i] / 4, starting[i] / 4, covering[i] / 4);
        out.add(44, cut, looks);
        out.add(45, onPath[i], Math.abs(onPath[i - 1]));
        out.add(46, onPath[i], Math.abs(onPath[i - 1]), looks);
        out.add(47, cut, units.key(unit - 1), Math.abs(onPath[i]) % 4);
        out.add(48, cut, units.key(unit), Math.abs(onPath[i - 1]) % 4);
        out.add(49, keyOnPath[i]);
        if (cut == 1) {
            out.add(50, keyOnPath[i - 1]);
            out.add(51, keyOnPath[i - 1], keyOnPath[i]);
        }
    }
}
