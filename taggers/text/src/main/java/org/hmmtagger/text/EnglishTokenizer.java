package org.hmmtagger.text;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;

/**
 * Cuts text into sentences and words by the conventions of the Universal Dependencies English Web Treebank.
 *
 * <p>Letters of every script are letters, so it also serves other languages that put spaces between words. A single
 * line break is white space and a blank line ends a sentence. Time is linear in the length of the text.
 */
public final class EnglishTokenizer implements Tokenizer {
    /** Creates a tokenizer, which has no state and may be shared between threads. */
    public EnglishTokenizer() {}

    @Override
    public List<Sentence> tokenize(String text) {
        return new TextScanner(new Text(text)).scan();
    }
}
