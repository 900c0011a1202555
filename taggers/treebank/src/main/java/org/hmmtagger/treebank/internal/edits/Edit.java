package org.hmmtagger.treebank.internal.edits;

/** A way to turn a word into another string: replace its start and its end, and keep the stem between them. */
record Edit(String cutStart, String addStart, String cutEnd, String addEnd) {
    static final Edit NONE = new Edit("", "", "", "");

    /** A shorter stem is taken only at the start of the word, as elsewhere it is shared by chance. */
    private static final int SHORTEST_INNER_STEM = 3;

    private static final int LONGEST_SEARCHED = 64;

    /** Returns the edit whose stem is the start that both share, or a longer stretch if that start is short. */
    static Edit between(String from, String to) {
        int stem = shared(from, 0, to, 0);
        int inFrom = 0;
        int inTo = 0;
        boolean searches = stem < SHORTEST_INNER_STEM && Math.max(from.length(), to.length()) <= LONGEST_SEARCHED;
        for (int i = 0; searches && i < from.length(); i++) {
            for (int j = 0; j < to.length(); j++) {
                int length = Character.isLowSurrogate(from.charAt(i)) ? 0 : shared(from, i, to, j);
                if (length > stem && length >= SHORTEST_INNER_STEM) {
                    stem = length;
                    inFrom = i;
                    inTo = j;
                }
            }
        }
        return new Edit(
                from.substring(0, inFrom),
                to.substring(0, inTo),
                from.substring(inFrom + stem),
                to.substring(inTo + stem));
    }

    private static int shared(String from, int i, String to, int j) {
        int length = 0;
        while (i + length < from.length()
                && j + length < to.length()
                && from.charAt(i + length) == to.charAt(j + length)) {
            length++;
        }
        return length > 0 && Character.isHighSurrogate(from.charAt(i + length - 1)) ? length - 1 : length;
    }

    /** Returns the length of the stem that it leaves of a word in small letters, or -1 if it does not fit the word. */
    int stem(String lower) {
        return lower.startsWith(cutStart) && lower.endsWith(cutEnd)
                ? Math.max(-1, lower.length() - cutStart.length() - cutEnd.length())
                : -1;
    }

    /** Edits a word that it fits, keeping the case of the stem. */
    String apply(String word) {
        String stem = word.substring(cutStart.length(), word.length() - cutEnd.length());
        return (addStart.isEmpty() ? stem : addStart.concat(stem)).concat(addEnd);
    }
}
