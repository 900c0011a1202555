package org.hmmtagger.core.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Says what may have been meant by a name that is not known. */
public final class Suggestions {
    private static final int LONGEST_SHOWN = 40;
    private static final int MOST_LISTED = 50;

    private Suggestions() {}

    /** Returns the end of a message: the closest of the known names or, if none is close, a list of them. */
    public static String instead(String name, Collection<String> known) {
        String typed = clip(name).toLowerCase(Locale.ROOT);
        String closest = null;
        int least = typed.length() / 3 + 2;
        for (String candidate : known) {
            int distance = distance(typed, clip(candidate).toLowerCase(Locale.ROOT));
            if (distance < least && distance < typed.length()) {
                least = distance;
                closest = candidate;
            }
        }
        if (closest != null) {
            return "; did you mean '" + closest + "'?";
        }
        return known.isEmpty() ? "" : "; the choices are " + list(known);
    }

    /** Returns the first names, between spaces. */
    public static String list(Collection<String> names) {
        String more = names.size() > MOST_LISTED ? " ..." : "";
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(" ", "", more));
    }

    /** Returns the start of a text that may be too long for a message. */
    public static String clip(String text) {
        return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
