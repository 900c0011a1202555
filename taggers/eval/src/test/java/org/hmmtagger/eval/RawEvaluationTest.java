package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.eval.Sentences.slash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class RawEvaluationTest {
    private static final String LETTERS = "abcdefghijkl";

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
    void aFinerOrCoarserWordDoesNotCross() {
        raw.add(slash("ab/N cd/N ef/N gh/N ij/N"), "a b cdef g hi j", true);
        assertThat(raw.crossing()).isEqualTo(new Share(1, 6));
    }

    @Test
    void crossingAgreesWithComparingEveryPair() {
        Random random = new Random(1);
        long crossing = 0;
        long total = 0;
        for (int round = 0; round < 300; round++) {
            List<int[]> gold = randomSpans(random);
            List<int[]> found = randomSpans(random);
            List<String> words = spell(gold);
            Sentence tagged = Sentence.of(words).withTags(Collections.nCopies(words.size(), "N"));
            raw.add(tagged, String.join(" ", spell(found)), random.nextBoolean());
            total += found.size();
            crossing += found.stream()
                    .filter(f -> gold.stream()
                            .anyMatch(g -> f[0] < g[1]
                                    && g[0] < f[1]
                                    && !(f[0] <= g[0] && g[1] <= f[1])
                                    && !(g[0] <= f[0] && f[1] <= g[1])))
                    .count();
        }
        assertThat(crossing).isPositive();
        assertThat(raw.crossing()).isEqualTo(new Share(crossing, total));
    }

    private static List<int[]> randomSpans(Random random) {
        List<int[]> spans = new ArrayList<>();
        for (int start = 0, end; start < LETTERS.length(); start = end) {
            end = Math.min(LETTERS.length(), start + 1 + random.nextInt(4));
            spans.add(new int[] {start, end});
        }
        return spans;
    }

    private static List<String> spell(List<int[]> spans) {
        return spans.stream().map(span -> LETTERS.substring(span[0], span[1])).toList();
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
