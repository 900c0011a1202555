package org.hmmtagger.rules.internal.learn;

/** What a template can look at in a word. A word may have several values of one attribute, such as its suffixes. */
enum Attribute {
    /** The current tag, the only attribute that changes. */
    TAG,
    READING,
    WORD,
    SUFFIX,
    PREFIX,
    CHARACTER,
    SHAPE,
    LENGTH,
    CLASS,
    LIKELY_READING;

    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }

    boolean hasTagValues() {
        return this == TAG || this == READING || this == LIKELY_READING;
    }
}
