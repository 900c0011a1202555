package org.hmmtagger.core.internal;

import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;

/** A model's part that follows the tokenizer. */
public interface MultiwordFinder extends Part {
    /** Returns the words of a sentence that was cut from a text, with its multiword tokens marked. */
    Sentence words(Sentence tokens);
}
