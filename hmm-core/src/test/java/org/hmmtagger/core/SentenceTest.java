package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SentenceTest {
    private static final Sentence DOGS = Sentence.of("Dogs", "ran").withLayer(Layers.LEMMA, List.of("dog", "run"));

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
    void theTagsAreOneOfTheLayers() {
        Sentence sentence = DOGS.withLayer(Layers.XPOS, List.of("old", "old")).withTagLayer(Layers.XPOS);
        assertThat(sentence.hasLayer(Layers.XPOS)).isFalse();
        sentence = sentence.withLayer(Layers.XPOS, List.of("NNS", "VBD"));
        assertThat(sentence).hasToString("Dogs/NNS ran/VBD");
        assertThat(sentence.layerNames()).containsExactly(Layers.XPOS, Layers.LEMMA);
        assertThat(sentence.withTags(List.of("A", "B")).layer(Layers.XPOS)).containsExactly("A", "B");
        assertThat(sentence.tokens().get(1).layer(Layers.LEMMA)).isEqualTo("run");
    }

    @Test
    void aLayerIsCopiedCheckedAndNeverSilentlyEmpty() {
        List<String> values = new ArrayList<>(List.of("a", "b"));
        Sentence sentence = DOGS.withLayer(Layers.LEMMA, values);
        values.clear();
        assertThat(sentence.layer(Layers.LEMMA)).containsExactly("a", "b");
        assertThat(DOGS.layer(Layers.LEMMA)).containsExactly("dog", "run");
        assertThatThrownBy(() -> DOGS.withLayer("stem", values)).hasMessage("0 stem values for 2 words");
        assertThatThrownBy(() -> DOGS.layer(Layers.FEATS))
                .hasMessage("the sentence has no layer 'feats'; it has [lemma]");
        assertThatThrownBy(() -> DOGS.tokens().get(0).confidence()).hasMessage("the sentence has no confidences");
    }

    @Test
    void newTagsDropOldConfidencesAndOnlyLayersCountForEquality() {
        Sentence tagged = DOGS.withTags(List.of("NNS", "VBD"));
        Sentence noted = tagged.withConfidences(new double[] {0.5, 1}).withLanguage("en");
        assertThat(noted).isEqualTo(tagged).isNotEqualTo(tagged.withLayer(Layers.LEMMA, List.of("a", "b")));
        assertThat(noted.withTags(List.of("A", "B")).hasConfidences()).isFalse();
    }

    @Test
    void leavingOutUntaggedWordsKeepsTheRestInStep() {
        Sentence shorter = DOGS.withTags(List.of(Sentence.NO_TAG, "VBD"))
                .withOffsets(new int[] {0, 4, 5, 8})
                .withColumns(List.of(List.of("B-NP", "B-VP")))
                .withConfidences(new double[] {0, 0.5})
                .withoutUntaggedWords();
        assertThat(shorter.tokens())
                .singleElement()
                .extracting(Token::text, Token::tag, Token::start, Token::end, Token::confidence)
                .containsExactly("ran", "VBD", 5, 8, 0.5);
        assertThat(shorter.layer(Layers.LEMMA)).containsExactly("run");
        assertThat(shorter.columns()).containsExactly(List.of("B-VP"));
    }

    @Test
    void vocabularyRefusesRepeats() {
        assertThatThrownBy(() -> Vocabulary.of("A", "B", "A")).hasMessage("'A' is listed twice");
    }
}
