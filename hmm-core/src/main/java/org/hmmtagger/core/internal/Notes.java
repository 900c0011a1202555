package org.hmmtagger.core.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringTokenizer;
import org.hmmtagger.core.Vocabulary;

/** Reads the notes of {@link org.hmmtagger.core.Tagger#explain}, so that a diagram can show every tag that they name. */
public final class Notes {
    private Notes() {}

    /** Returns the tags that stand as words of their own in a note, in that order. */
    public static Set<String> tagsNamed(String note, Vocabulary tagSet) {
        Set<String> named = new LinkedHashSet<>();
        for (StringTokenizer words = new StringTokenizer(note, " "); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            boolean inList = tagSet.id(word) < 0 && (word.endsWith(",") || word.endsWith(";"));
            String name = inList ? word.substring(0, word.length() - 1) : word;
            if (tagSet.id(name) >= 0) {
                named.add(name);
            }
        }
        return named;
    }
}
