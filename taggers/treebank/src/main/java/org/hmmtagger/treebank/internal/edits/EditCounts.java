package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Votes;

/** Numbers the edits of a treebank, {@link Edit#NONE} as 0, and counts the different words that each is used on. */
final class EditCounts {
    private final Map<Edit, Integer> ids = new LinkedHashMap<>(Map.of(Edit.NONE, 0));
    private final Votes words = new Votes();
    private final Set<List<Integer>> seen = new HashSet<>();

    int id(Edit edit) {
        return ids.computeIfAbsent(edit, absent -> ids.size());
    }

    /** Counts a use that shows that the edit may suit other words of a group. */
    void count(Edit edit, int group, String lower) {
        if (seen.add(List.of(id(edit), group, Keys.of(lower)))) {
            words.add(group, id(edit));
        }
    }

    /** Returns the edits, with those general that are used on enough words. */
    Edits build(ToIntFunction<Edit> fewestWords) {
        List<Edit> all = List.copyOf(ids.keySet());
        IntArrayList groups = new IntArrayList();
        IntArrayList general = new IntArrayList();
        for (int group : words.keys()) {
            for (int id : words.values(group)) {
                if (words.count(group, id) >= fewestWords.applyAsInt(all.get(id))) {
                    groups.add(group);
                    general.add(id);
                }
            }
        }
        return new Edits(all, groups.toIntArray(), general.toIntArray());
    }
}
