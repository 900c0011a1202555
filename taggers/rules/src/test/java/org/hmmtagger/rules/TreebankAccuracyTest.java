package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.junit.jupiter.api.Test;

class TreebankAccuracyTest {
    @Test
    void tblAndTheEnglishGrammarBeatTheBaseline() throws IOException {
        List<Sentence> train = Corpora.shared("ewt/train.conllu");
        List<Sentence> dev = Corpora.shared("ewt/dev.conllu");
        Tagger baseline = Methods.trainer("baseline").train(train);
        assertThat(Corpora.accuracy(Rules.builtIn("en-upos").over(baseline, 0.9), dev))
                .isGreaterThan(Corpora.accuracy(baseline, dev) + 6.85);
        assertThat(Corpora.accuracy(Methods.trainer("tbl").train(train), dev)).isGreaterThan(94.1);
    }

    @Test
    void theDefaultsSuitASmallCorpusOfAnotherLanguage() throws IOException {
        Tagger tagger = Methods.trainer("tbl").train(Corpora.shared("hungarian/train.conllu"));
        assertThat(Corpora.accuracy(tagger, Corpora.shared("hungarian/dev.conllu")))
                .isGreaterThan(92.7);
    }
}
