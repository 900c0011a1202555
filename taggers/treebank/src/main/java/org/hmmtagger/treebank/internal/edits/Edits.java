package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.treebank.internal.linear.Keys;

/** Numbered edits, of which some are general: those are offered to any word that they fit, within a group such as a tag. */
final class Edits {
    private final List<Edit> all;
    private final int[] groups;
    private final int[] general;

    /** By group and ending, read backwards. Every shorter ending of a key is a key too, so a search can stop early. */
    private final Int2ObjectMap<IntArrayList> byEnding = new Int2ObjectOpenHashMap<>();

    /** Offers the edit {@code general[i]} in the group {@code groups[i]}. */
    Edits(List<Edit> all, int[] groups, int[] general) {
        this.all = all;
        this.groups = groups;
        this.general = general;
        for (int i = 0; i < general.length; i++) {
            String ending = all.get(general[i]).cutEnd();
            int key = groups[i];
            for (int at = ending.length() - 1; at >= 0; at--) {
                listAt(key);
                key = Keys.of(key, ending.charAt(at));
            }
            listAt(key).add(general[i]);
        }
    }

    private IntArrayList listAt(int key) {
        byEnding.putIfAbsent(key, new IntArrayList());
        return byEnding.get(key);
    }

    Edit get(int id) {
        return all.get(id);
    }

    int size() {
        return all.size();
    }

    /** Adds the general edits of a group that leave a stem of a word in small letters. */
    void addFitting(int group, String lower, IntArrayList out) {
        int key = group;
        for (int at = lower.length() - 1; at >= 0; at--) {
            IntArrayList ids = byEnding.get(key);
            if (ids == null) {
                return;
            }
            for (int i = 0; i < ids.size(); i++) {
                if (all.get(ids.getInt(i)).stem(lower) > 0 && !out.contains(ids.getInt(i))) {
                    out.add(ids.getInt(i));
                }
            }
            key = Keys.of(key, lower.charAt(at));
        }
    }

    void writeTo(ModelOutput out) {
        out.writeStrings(all.stream()
                .flatMap(edit -> List.of(edit.cutStart(), edit.addStart(), edit.cutEnd(), edit.addEnd()).stream())
                .toList());
        out.writeInts(groups);
        out.writeInts(general);
    }

    static Edits read(ModelInput in) {
        List<String> strings = in.readStrings();
        List<Edit> all = new ArrayList<>();
        for (int i = 0; i + 3 < strings.size(); i += 4) {
            all.add(new Edit(strings.get(i), strings.get(i + 1), strings.get(i + 2), strings.get(i + 3)));
        }
        int[] groups = in.readInts();
        int[] general = Keys.readIds(in, all.size());
        in.require(
                groups.length == general.length
                        && strings.size() >= 4
                        && strings.subList(0, 4).equals(List.of("", "", "", "")),
                "edits");
        return new Edits(all, groups, general);
    }
}
