package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.eval.Sentences.slash;
import static org.hmmtagger.eval.Sentences.tags;
import static org.hmmtagger.eval.Sentences.withRight;

import java.util.List;
import java.util.Random;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.eval.Confusion.Example;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private final Evaluation evaluation = new Evaluation();

    @Test
    void countsTokensSentencesTagsAndConfusions() {
        evaluation.add(slash("the/D dog/N runs/V"), slash("the/D dog/N runs/N"), word -> !word.equals("runs"));
        evaluation.add(slash("dogs/N bark/V"), slash("dogs/N bark/V"), word -> word.equals("dogs"));

        assertThat(evaluation.accuracy()).isEqualTo(new Share(4, 5));
        assertThat(evaluation.knownAccuracy()).isEqualTo(new Share(3, 3));
        assertThat(evaluation.unknownAccuracy()).isEqualTo(new Share(1, 2));
        assertThat(evaluation.sentenceAccuracy()).isEqualTo(new Share(1, 2));
        assertThat(evaluation.byTag())
                .containsExactly(
                        entry("N", new Score(2, 2, 3)), entry("V", new Score(1, 2, 1)), entry("D", new Score(1, 1, 1)));
        assertThat(evaluation.byTag().get("N").precision()).isEqualTo(2.0 / 3);
        assertThat(evaluation.byTag().get("V").recall()).isEqualTo(0.5);
        assertThat(evaluation.byTag().get("N").f1()).isEqualTo(0.8);
        assertThat(evaluation.confusions(5))
                .containsExactly(new Confusion("V", "N", 1, List.of(new Example("the dog", "runs", ""))));
        assertThat(evaluation.count("V", "N")).isEqualTo(1);
        assertThat(evaluation.count("N", "V")).isZero();
        assertThat(evaluation.hasSpans()).isFalse();
    }

    @Test
    void examplesAreTheWordsMostOftenMistagged() {
        evaluation.add(slash("a/X b/X c/X d/X d/X"), slash("a/Y b/Y c/Y d/Y d/Y"), word -> true);
        assertThat(evaluation.confusions(1).get(0).examples())
                .extracting(Example::word)
                .containsExactly("d", "a", "b");
    }

    @Test
    void aSpanNeedsItsTypeAndBothEnds() {
        evaluation.add(tags("B-PER I-PER O B-LOC O B-LOC I-LOC"), tags("I-PER I-PER O B-PER O B-LOC O"), word -> true);
        assertThat(evaluation.hasSpans()).isTrue();
        assertThat(evaluation.spans()).isEqualTo(new Score(1, 3, 3));
        assertThat(evaluation.spansByType())
                .containsExactly(entry("LOC", new Score(0, 2, 1)), entry("PER", new Score(1, 1, 2)));
    }

    @Test
    void mapsInducedStatesToTags() {
        evaluation.add(tags("N N N N N V D"), tags("0 0 0 1 1 1 2"), word -> true);
        assertThat(evaluation.manyToOne()).isEqualTo(new Share(6, 7));
        assertThat(evaluation.oneToOne()).isEqualTo(new Share(5, 7));
    }

    @Test
    void aPerfectScoreStillHasAnInterval() {
        evaluation.add(withRight(10, 10), withRight(10, 10), word -> true);
        // Wilson's lower bound for n of n is n / (n + z^2).
        assertThat(evaluation.accuracyInterval().low()).isCloseTo(10 / 13.841459, within(1e-6));
        assertThat(evaluation.accuracyInterval().high()).isEqualTo(1);
    }

    @Test
    void theIntervalCoversTheTruthWhenMistakesComeInRuns() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 400; trial++) {
            SentenceSums sums = new SentenceSums();
            for (int sentence = 0; sentence < 300; sentence++) {
                int length = 2 * (1 + random.nextInt(15));
                sums.add(random.nextInt(5) == 0 ? length / 2 : length, length);
            }
            Interval interval = sums.proportionInterval();
            covered += interval.low() <= 0.9 && 0.9 <= interval.high() ? 1 : 0;
        }
        assertThat(covered).isBetween(368, 392);
    }

    @Test
    void refusesWordsForTags() {
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 30_000; i++) {
                        evaluation.add(tags("t" + i), tags("N"), word -> true);
                    }
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("swapped");
    }
}
