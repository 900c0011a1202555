package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.internal.MultiwordFinder;

/** Cuts text into tokens, and then finds those that stand for several words. */
record WordTokenizer(Tokenizer tokens, MultiwordFinder finder) implements Tokenizer {
    @Override
    public List<Sentence> tokenize(String text) {
        List<Sentence> sentences = new ArrayList<>();
        for (Sentence sentence : tokens.tokenize(text)) {
            sentences.add(finder.words(sentence));
        }
        return Collections.unmodifiableList(sentences);
    }
}
