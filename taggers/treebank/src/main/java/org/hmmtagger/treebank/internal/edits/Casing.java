package org.hmmtagger.treebank.internal.edits;

import org.hmmtagger.treebank.internal.linear.Spelling;

/** What becomes of a word's capitals in its lemma. Saved models depend on the order. */
enum Casing {
    LOWER,
    TITLE,
    KEPT;

    static final int COUNT = 3;

    /** Returns the number that stands for an edit with this casing. */
    @SuppressWarnings("EnumOrdinal")
    int rule(int edit) {
        return COUNT * edit + ordinal();
    }

    static Casing of(int rule) {
        return values()[rule % COUNT];
    }

    String apply(Edit edit, String word) {
        String edited = edit.apply(this == KEPT ? word : Spelling.lower(word));
        return this == TITLE ? capitalised(edited) : edited;
    }

    /** Tells whether a word has a small letter and an inner capital, as GPUs and pH do. Such capitals are meant. */
    static boolean isMixed(String word) {
        boolean hasSmall = false;
        boolean hasInnerCapital = false;
        for (int i = 0; i < word.length(); i++) {
            hasSmall |= Character.isLowerCase(word.charAt(i));
            hasInnerCapital |= i > 0 && Character.isUpperCase(word.charAt(i)) && Character.isLetter(word.charAt(i - 1));
        }
        return hasSmall && hasInnerCapital;
    }

    static String capitalised(String word) {
        return word.isEmpty()
                ? word
                : String.valueOf(Character.toTitleCase(word.charAt(0))).concat(word.substring(1));
    }
}
