package org.hmmtagger.io.internal.format;

import java.util.List;

/** Tells what {@code _} means outside CoNLL-U: a tag left open or, as among features, a tag like any other. */
final class OpenTags {
    static final String MARK = "_";

    private OpenTags() {}

    /** Judges by a file's first tags. The mark is a tag if it is common among them, or if they are features. */
    static boolean areMarked(List<String> firstTags) {
        int marks = 0;
        for (String tag : firstTags) {
            if (tag.indexOf('=') > 0) {
                return false;
            }
            marks += tag.equals(MARK) ? 1 : 0;
        }
        return 2 * marks < firstTags.size();
    }

    static boolean isOpen(String written) {
        return written.isEmpty() || written.equals(MARK);
    }

    /** Returns a tag or another value as it is written. */
    static String written(String value) {
        return value.isEmpty() ? MARK : value;
    }
}
