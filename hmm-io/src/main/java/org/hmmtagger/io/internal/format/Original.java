package org.hmmtagger.io.internal.format;

import org.jspecify.annotations.Nullable;

/** What a parser keeps of a sentence's input besides words and tags, so that the same format can write it again. */
public interface Original {
    default @Nullable String text() {
        return null;
    }

    default boolean startsParagraph() {
        return false;
    }
}
