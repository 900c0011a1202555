package org.hmmtagger.rules.internal.engine;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.rules.internal.engine.Check.Matcher;
import org.hmmtagger.rules.internal.engine.Program.Change;
import org.hmmtagger.rules.internal.syntax.Pattern.Mode;

/**
 * Tells which transformations are still possible, given the word or the tag at one offset from their target. It may let
 * through a rule that does not match, but never holds back one that does.
 */
final class Sieve {
    /** For each current tag at the offset, and last for a place outside the sentence, the possible rules. */
    final long[][] byTag;

    private final long[] needNoReading;
    private final long[][] needReading;
    private final long[] needNoTrait;
    /** For each test, the rules that need it: the numbers of the blocks that hold any, alternating with the blocks. */
    private final long[][] needTrait;

    Sieve(Change[] changes, int offset, int tagCount, int testCount) {
        byTag = new long[tagCount + 1][];
        needReading = new long[tagCount][];
        Arrays.setAll(byTag, tag -> Bits.empty(changes.length));
        Arrays.setAll(needReading, tag -> Bits.empty(changes.length));
        needNoReading = Bits.empty(changes.length);
        needNoTrait = Bits.empty(changes.length);
        List<LongArrayList> byTest = new ArrayList<>();
        for (int test = 0; test < testCount; test++) {
            byTest.add(new LongArrayList());
        }
        for (int index = 0; index < changes.length; index++) {
            add(changes[index], index, offset, byTest);
        }
        needTrait = new long[testCount][];
        Arrays.setAll(needTrait, test -> byTest.get(test).toLongArray());
    }

    private void add(Change change, int index, int offset, List<LongArrayList> byTest) {
        long[] current = offset == 0 ? change.oldTags() : null;
        long[] readings = null;
        int test = -1;
        boolean outside = true;
        for (Check check : change.checks()) {
            Matcher wanted = check.wanted();
            if (check.negated() || check.first() != offset || check.last() != offset) {
                continue;
            }
            outside &= wanted.start() || wanted.end();
            if (wanted.tags() == null) {
                test = test < 0 ? wanted.test() : test;
            } else if (wanted.test() < 0 && (wanted.mode() == Mode.CAN || wanted.mode() == Mode.LIKELY)) {
                readings = wanted.tags();
            } else if (wanted.test() < 0 && wanted.mode() == Mode.CURRENT && offset != 0) {
                current = wanted.tags();
            }
        }
        for (int tag = 0; tag < needReading.length; tag++) {
            if (current == null || Bits.has(current, tag)) {
                Bits.add(byTag[tag], index);
            }
            if (readings != null && Bits.has(readings, tag)) {
                Bits.add(needReading[tag], index);
            }
        }
        if (outside) {
            Bits.add(byTag[needReading.length], index);
        }
        if (readings == null) {
            Bits.add(needNoReading, index);
        }
        if (test < 0) {
            Bits.add(needNoTrait, index);
        } else {
            addSparse(byTest.get(test), index);
        }
    }

    private static void addSparse(LongArrayList blocks, int index) {
        if (blocks.isEmpty() || blocks.getLong(blocks.size() - 2) != index >>> 6) {
            blocks.add(index >>> 6);
            blocks.add(0);
        }
        blocks.set(blocks.size() - 1, blocks.getLong(blocks.size() - 1) | 1L << index);
    }

    /** Returns the rules that are possible with a word at the offset that has these readings and passes these tests. */
    long[] byWord(int[] readings, long[] passed) {
        long[] byReadings = needNoReading.clone();
        for (int tag : readings) {
            Bits.addAll(byReadings, needReading[tag]);
        }
        long[] possible = needNoTrait.clone();
        for (int block = 0; block < passed.length; block++) {
            for (long bits = passed[block]; bits != 0; bits &= bits - 1) {
                long[] rules = needTrait[block << 6 | Long.numberOfTrailingZeros(bits)];
                for (int i = 0; i < rules.length; i += 2) {
                    possible[(int) rules[i]] |= rules[i + 1];
                }
            }
        }
        for (int block = 0; block < possible.length; block++) {
            possible[block] &= byReadings[block];
        }
        return possible;
    }
}
