package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.eval.Sentences.slash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class RawEvaluationTest {
    private final List<String> texts = new ArrayList<>();

    /** Cuts at spaces, ends a sentence after a full stop and tags every word N. */
    private final RawEvaluation raw = new RawEvaluation(
            text -> {
                texts.add(text);
                return Arrays.stream(text.split("(?<=\\.) "))
                        .filter(sentence -> !sentence.isEmpty())
                        .map(sentence -> Sentence.of(sentence.split(" ")))
                        .toList();
            },
            words -> words.withTags(Collections.nCopies(words.size(), "N")));

    @Test
    void alignsByCharacters() {
        raw.add(slash("Dogs/N do/V n't/R purr/V ./P"), "Dogs don't purr .", true);
        raw.add(slash("Cats/N"), "Cats", false);
        raw.add(slash("Birds/N"), "Birds", false);
        assertThat(raw.words()).isEqualTo(new Score(5, 7, 6));
        assertThat(raw.tags()).isEqualTo(new Score(3, 7, 6));
        assertThat(raw.sentences()).isEqualTo(new Score(1, 3, 2));
    }

    @Test
    void aParagraphMarkEndsASentence() {
        raw.add(slash("Cats/N"), "Cats", true);
        raw.add(slash("Birds/N"), "Birds", true);
        assertThat(raw.sentences()).isEqualTo(new Score(2, 2, 2));
    }

    @Test
    void wordsThatTheTextDoesNotSpellCostOnlyThemselves() {
        raw.add(slash("va/N à/N le/N lac/N de/N le/N parc/N"), "va au lac du parc", true);
        assertThat(raw.words()).isEqualTo(new Score(3, 7, 5));
    }

    @Test
    void aWordMayHoldASpace() {
        raw.add(Sentence.of("học sinh", "đi").withTags(List.of("N", "N")), "học sinh đi", true);
        assertThat(raw.words()).isEqualTo(new Score(1, 2, 3));
    }

    @Test
    void chineseWordsAreJoinedWithoutSpaces() {
        raw.add(slash("我/r 用/v Type/x C/x 线/n"), null, false);
        assertThat(raw.words().correct()).isZero();
        assertThat(texts).contains("我用Type C线");
    }
}
