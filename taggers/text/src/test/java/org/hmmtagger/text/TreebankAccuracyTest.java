package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.testing.Shared;
import org.hmmtagger.text.Treebank.Span;
import org.junit.jupiter.api.Test;

class TreebankAccuracyTest {
    @Test
    void staysAboveTheFloorsOnTheDevelopmentSet() throws IOException {
        Treebank gold = Treebank.read(Shared.file("data/ewt/dev.conllu"));
        Set<Span> words = new HashSet<>();
        Set<Span> sentences = new HashSet<>();
        for (Sentence sentence : new EnglishTokenizer().tokenize(gold.text())) {
            sentences.add(new Span(sentence.start(0), sentence.end(sentence.size() - 1)));
            for (int i = 0; i < sentence.size(); i++) {
                words.add(new Span(sentence.start(i), sentence.end(i)));
            }
        }
        assertThat(Treebank.f1(gold.words(), words)).as("word F1").isGreaterThan(0.993);
        assertThat(Treebank.f1(gold.sentences(), sentences)).as("sentence F1").isGreaterThan(0.88);
    }
}
