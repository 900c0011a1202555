package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Records;
import org.jspecify.annotations.Nullable;

/**
 * A sentence's place in a document.
 *
 * @param prose its place in the passage, as {@code inProse} has it
 * @param span its place in the source of markup, or in the field of a record
 * @param fitsOutput whether its record has the layout of the first that was read
 */
record Excerpt(
        TextSpan prose,
        Sentence inProse,
        TextSpan span,
        Records.@Nullable Envelope envelope,
        boolean isContinued,
        boolean fitsOutput)
        implements Original {
    @Override
    public String text() {
        return prose.text();
    }

    @Override
    public boolean startsParagraph() {
        return prose.startsParagraph();
    }

    @Override
    public boolean touchesFollowing() {
        return prose.touchesFollowing();
    }
}
