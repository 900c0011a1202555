package org.hmmtagger.crf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.junit.jupiter.api.Test;

/**
 * "rib" and "rob" take separate paths from their first letter on, after Lafferty, McCallum and Pereira (2001). An MEMM
 * must share out the probability at "r", and each later state passes all of its share to its only successor.
 */
class LabelBiasTest {
    private static final Sentence RIB = Corpora.of("r/1 i/2 b/3").get(0);
    private static final Sentence ROB = Corpora.of("r/4 o/5 b/3").get(0);

    private static Tagger train(FeatureTrainer trainer) {
        List<Sentence> corpus = new ArrayList<>(Corpora.times(300, List.of(RIB)));
        corpus.addAll(Corpora.times(100, List.of(ROB)));
        // One vowel in twenty is misheard, so either vowel can follow either state.
        corpus.addAll(Corpora.times(15, Corpora.of("r/1 o/2 b/3")));
        corpus.addAll(Corpora.times(5, Corpora.of("r/4 i/5 b/3")));
        return trainer.withTemplates("word[0]").train(corpus);
    }

    @Test
    void theCrfLetsTheVowelDecide() {
        Tagger crf = train(FeatureTrainer.crf());
        assertThat(crf.tag(RIB)).isEqualTo(RIB);
        assertThat(crf.tag(ROB)).isEqualTo(ROB);
    }

    @Test
    void theMemmTakesTheCommonPathWhateverTheVowel() {
        Tagger memm = train(FeatureTrainer.memm());
        assertThat(memm.tag(RIB).tags()).isEqualTo(RIB.tags());
        assertThat(memm.tag(ROB).tags()).isEqualTo(RIB.tags());
    }
}
