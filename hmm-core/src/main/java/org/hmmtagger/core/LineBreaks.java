package org.hmmtagger.core;

/** What a single line break in raw text means. A blank line always ends a sentence. */
public enum LineBreaks {
    /** It ends a sentence at a heading or a list item, and in Chinese unless it follows a comma. */
    AUTO,
    /** Each line is exactly one sentence, whatever its punctuation. */
    SENTENCE,
    /** It ends nothing, and parts no words in a script that has no spaces. */
    WRAPPED
}
