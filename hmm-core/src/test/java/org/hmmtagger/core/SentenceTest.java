package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SentenceTest {
    @Test
    void copiesWhatItIsGiven() {
        List<String> words = new ArrayList<>(List.of("a", "dog"));
        int[] offsets = {0, 1, 2, 5};
        Sentence sentence = Sentence.of(words).withOffsets(offsets);
        words.set(0, "the");
        offsets[3] = 9;
        assertThat(sentence.words()).containsExactly("a", "dog");
        assertThat(sentence.end(1)).isEqualTo(5);
    }

    @Test
    void taggingKeepsOffsets() {
        Sentence tagged = Sentence.of("a", "dog")
                .withOffsets(new int[] {0, 1, 2, 5})
                .withTags(Vocabulary.of("NN", "DT"), new int[] {1, 0, 0});
        assertThat(tagged).hasToString("a/DT dog/NN");
        assertThat(tagged.start(1)).isEqualTo(2);
    }

    @Test
    void refusesTagsOfAnotherLength() {
        assertThatThrownBy(() -> Sentence.of("a", "dog").withTags(List.of("DT")))
                .hasMessage("1 tags for 2 words");
    }

    @Test
    void vocabularyRefusesRepeats() {
        assertThatThrownBy(() -> Vocabulary.of("A", "B", "A")).hasMessage("'A' is listed twice");
    }
}
