package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.hmmtagger.eval.Sentences.slash;

import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class CorpusStatsTest {
    @Test
    void countsTypesTagsAndAmbiguity() {
        CorpusStats stats = new CorpusStats();
        stats.add(slash("fish/N can/M fish/V"));
        stats.add(slash("a/D can/N can/V fish/V Fish/N"));
        CorpusStats other = new CorpusStats();
        other.add(Sentence.of("fish", "a"));

        assertThat(stats.sentences()).isEqualTo(2);
        assertThat(stats.tokens()).isEqualTo(8);
        assertThat(stats.types()).isEqualTo(4);
        assertThat(stats.longestSentence()).isEqualTo(5);
        assertThat(stats.tagCounts()).containsExactly(entry("N", 3), entry("V", 3), entry("D", 1), entry("M", 1));
        assertThat(stats.hapaxes()).isEqualTo(new Share(2, 4));
        assertThat(stats.ambiguousTypes()).isEqualTo(new Share(2, 4));
        assertThat(stats.ambiguousTokens()).isEqualTo(new Share(6, 8));
        assertThat(stats.mostAmbiguous(5))
                .extracting(CorpusStats.Ambiguity::word)
                .containsExactly("can", "fish");
        assertThat(stats.mostAmbiguous(5).get(1).tags()).containsExactly(entry("V", 2), entry("N", 1));
        assertThat(stats.unknownTypes(other)).isEqualTo(new Share(2, 4));
        assertThat(stats.unknownTokens(other)).isEqualTo(new Share(4, 8));
        assertThat(other.tagCounts()).isEmpty();
    }
}
