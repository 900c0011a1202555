package org.hmmtagger.app.rules;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.pretrained.BuiltInModels;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;

/** Cuts text for a lexicon, which has no segmenter: Chinese without spaces borrows that of the built-in model. */
final class AnyScript implements Tokenizer {
    private final Tokenizer spaced = new EnglishTokenizer();

    /** Loaded when first needed. */
    private static final class Chinese {
        static final Tokenizer TOKENIZER =
                TextTagger.of(BuiltInModels.load("zh")).tokenizer();
    }

    @Override
    public List<Sentence> tokenize(String text) {
        boolean unspaced = text.strip().chars().noneMatch(Character::isSpaceChar);
        return (unspaced && ChineseTokenizer.isChinese(text) ? Chinese.TOKENIZER : spaced).tokenize(text);
    }
}
