package org.hmmtagger.treebank.internal.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.treebank.internal.linear.Keys;

/**
 * The values of a layer, each with its traits: itself, and its pieces. So {@code Case=Gen|Number=Plur} learns from every
 * genitive and every plural. Saved models depend on how the traits are numbered.
 */
final class Labels {
    private static final int SHORTEST_POSITIONAL = 5;

    final List<String> names;
    final int[][] traits;
    final int traitCount;

    Labels(List<String> names) {
        this.names = List.copyOf(names);
        traits = new int[names.size()][];
        boolean positional = true;
        for (String name : names) {
            positional &= name.length() == names.get(0).length() && name.length() >= SHORTEST_POSITIONAL;
        }
        Map<String, Integer> ids = new HashMap<>();
        for (int label = 0; label < traits.length; label++) {
            List<String> pieces = pieces(names.get(label), positional);
            traits[label] = new int[pieces.size() + 1];
            traits[label][0] = label;
            for (int i = 0; i < pieces.size(); i++) {
                ids.putIfAbsent(pieces.get(i), traits.length + ids.size());
                traits[label][i + 1] = ids.getOrDefault(pieces.get(i), 0);
            }
        }
        traitCount = traits.length + ids.size();
    }

    /** Tags of one length, such as {@code NNFS1}, have a piece at each position. */
    private static List<String> pieces(String name, boolean positional) {
        if (!positional || name.indexOf('=') >= 0) {
            String[] pieces = name.split("\\|", -1);
            return pieces.length > 1 || name.indexOf('=') >= 0 ? Arrays.asList(pieces) : List.of();
        }
        List<String> pieces = new ArrayList<>();
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '-') {
                pieces.add(Integer.toString(Keys.of(i, name.charAt(i))));
            }
        }
        return pieces;
    }
}
