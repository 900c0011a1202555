package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Records;
import org.jspecify.annotations.Nullable;

/** What a parser keeps of a sentence's input besides words and tags, so that the same format can write it again. */
public interface Original {
    default @Nullable String text() {
        return null;
    }

    default boolean quotesText() {
        return text() != null;
    }

    default boolean startsParagraph() {
        return false;
    }

    /** Tells whether the next sentence follows without a blank. */
    default boolean touchesFollowing() {
        return false;
    }

    /** Returns the text that the sentence's offsets point into. */
    default @Nullable TextSpan span() {
        return null;
    }

    /** Returns the sentence as it was cut from running text, whatever its offsets have since been made to point into. */
    default @Nullable Sentence inProse() {
        return null;
    }

    /** Returns the record that the sentence is in, if it is in one. */
    default Records.@Nullable Envelope envelope() {
        return null;
    }

    /** Tells whether the next sentence is in the same record. */
    default boolean isContinued() {
        return false;
    }
}
