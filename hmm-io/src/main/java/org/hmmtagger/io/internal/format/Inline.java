package org.hmmtagger.io.internal.format;

import org.hmmtagger.io.Format;

/** The conventions that the formats with a tag on each word share. */
final class Inline {
    /** Starts the last token of a line that is one of several taggings. */
    static final String RANK = "{rank=";

    /** Spells the tag {@code /}, which Chinese-GSD gives to the dot in a foreign name, where a slash separates. */
    static final String SLASH_TAG = "\\/";

    private Inline() {}

    /** Returns the index of the separator before a token's {@link #SLASH_TAG}, or -1 if it has no such tag. */
    static int slashTagSplit(String token) {
        String bare = withoutConfidence(token);
        return bare.endsWith("/" + SLASH_TAG) ? bare.length() - SLASH_TAG.length() - 1 : -1;
    }

    static char separator(Format format) {
        return format == Format.UNDERSCORE ? '_' : '/';
    }

    /** Drops a suffix such as <code>{0.9876}</code>. */
    static String withoutConfidence(String tag) {
        int open = tag.length() - Strings.CONFIDENCE_LENGTH - 2;
        boolean scored = open > 0
                && tag.charAt(open) == '{'
                && tag.endsWith("}")
                && Strings.isConfidence(tag.substring(open + 1, tag.length() - 1));
        return scored ? tag.substring(0, open) : tag;
    }

    /** Returns the tag that a written one stands for. */
    static String plainTag(String written) {
        String tag = withoutConfidence(written);
        return tag.indexOf('|') > 0 ? Penn.firstAlternative(tag) : tag;
    }
}
