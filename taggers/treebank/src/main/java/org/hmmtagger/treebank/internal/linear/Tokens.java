package org.hmmtagger.treebank.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;

/**
 * A sentence of a treebank as it is written.
 *
 * @param texts the tokens
 * @param words for each token the words that it stands for
 */
public record Tokens(List<String> texts, List<List<String>> words) {
    public static Tokens of(Sentence sentence) {
        Tokens tokens = new Tokens(new ArrayList<>(), new ArrayList<>());
        List<Multiword> multiwords = sentence.multiwords();
        for (int i = 0, next = 0; i < sentence.size(); ) {
            Multiword token =
                    next < multiwords.size() && multiwords.get(next).start() == i ? multiwords.get(next++) : null;
            int end = token == null ? i + 1 : token.end();
            tokens.texts.add(token == null ? sentence.word(i) : token.text());
            tokens.words.add(sentence.words().subList(i, end));
            i = end;
        }
        return tokens;
    }
}
