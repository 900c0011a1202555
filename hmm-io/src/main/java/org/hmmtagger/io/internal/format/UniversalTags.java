package org.hmmtagger.io.internal.format;

import java.util.Collection;
import java.util.Set;

/** The seventeen tags that may stand in CoNLL-U's UPOS column. */
public final class UniversalTags {
    private static final Set<String> TAGS = Set.of(
            "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT",
            "SCONJ", "SYM", "VERB", "X");

    private UniversalTags() {}

    static boolean fits(String tag) {
        return tag.isEmpty() || TAGS.contains(tag);
    }

    /** Tells whether every tag is universal or missing. */
    public static boolean fitAll(Collection<String> tags) {
        for (String tag : tags) {
            if (!fits(tag)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether some tag is not one that the Penn Treebank has too. */
    static boolean isTelling(Collection<String> tags) {
        for (String tag : tags) {
            if (!tag.isEmpty() && !tag.equals("SYM") && !tag.equals("X")) {
                return true;
            }
        }
        return false;
    }
}
