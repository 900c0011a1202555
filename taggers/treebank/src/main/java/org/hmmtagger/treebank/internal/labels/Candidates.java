package org.hmmtagger.treebank.internal.labels;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Votes;

/** The labels that a word may have: those that it was seen with if it is common, and otherwise those of its tag. */
final class Candidates {
    private static final int COMMON = 15;

    /** The first has every label, for a tag that the treebank lacks. */
    final List<int[]> sets;

    private final Int2IntMap setOf;

    private Candidates(List<int[]> sets, Int2IntMap setOf) {
        this.sets = sets;
        this.setOf = setOf;
    }

    static Candidates of(Votes byTag, Votes byEntry, int labels) {
        Map<IntArrayList, Integer> ids = new LinkedHashMap<>();
        ids.put(IntArrayList.toList(IntStream.range(0, labels)), 0);
        Int2IntMap setOf = Keys.newMap();
        for (Votes votes : List.of(byEntry, byTag)) {
            for (int key : votes.keys()) {
                if (votes.equals(byTag) || votes.total(key) >= COMMON) {
                    setOf.put(key, (int) ids.computeIfAbsent(new IntArrayList(votes.values(key)), set -> ids.size()));
                }
            }
        }
        return new Candidates(
                ids.keySet().stream().map(IntArrayList::toIntArray).toList(), setOf);
    }

    /** Returns the index of a word's set. */
    int of(Word word) {
        int set = setOf.get(word.entry());
        return set >= 0 ? set : Math.max(0, setOf.get(word.tag()));
    }

    int longest() {
        int longest = 0;
        for (int[] set : sets) {
            longest = Math.max(longest, set.length);
        }
        return longest;
    }

    void writeTo(ModelOutput out) {
        out.writeInt(sets.size());
        sets.forEach(out::writeInts);
        Keys.write(setOf, out);
    }

    static Candidates read(ModelInput in, int labels) {
        List<int[]> sets = new ArrayList<>();
        int count = in.readInt();
        do {
            sets.add(Keys.readIds(in, labels));
            in.require(sets.get(sets.size() - 1).length > 0, "candidates");
        } while (sets.size() < count);
        return new Candidates(sets, Keys.read(in, sets.size()));
    }
}
