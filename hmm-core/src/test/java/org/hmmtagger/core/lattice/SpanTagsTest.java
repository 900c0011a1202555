package org.hmmtagger.core.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanTagsTest {
    @ParameterizedTest
    @CsvSource({
        "O B-X I-X B-Y I-Y, B-X I-X I-X B-X B-Y O, true",
        "O B-X I-X B-Y I-Y, I-X O, false",
        "O B-X I-X B-Y I-Y, O I-X, false",
        "O B-X I-X B-Y I-Y, B-Y I-X, false",
        "O B-X I-X I-Y, O I-Y, true",
        "O B-X I-X E-X S-X, B-X I-X E-X S-X O B-X E-X, true",
        "O B-X I-X E-X S-X, B-X I-X, false",
        "O B-X I-X E-X S-X, B-X O, false",
        "O B-X I-X E-X S-X, S-X E-X, false",
        "O B_X I_X L_X U_X, B_X L_X U_X, true",
        "B M E S, B M E S, true",
        "B M E S, B S, false"
    })
    void allowsOnlyValidSequences(String names, String sequence, boolean valid) {
        Vocabulary tags = Vocabulary.of(names.split(" "));
        int n = tags.size();
        Transitions scores =
                SpanTags.of(tags).restrict(Transitions.ofLogScores(new double[n], new double[n][n], new double[n]));
        int[] path = List.of(sequence.split(" ")).stream().mapToInt(tags::id).toArray();
        double score = scores.logStart(path[0]) + scores.logEnd(path[path.length - 1]);
        for (int i = 1; i < path.length; i++) {
            score += scores.logTransition(path[i - 1], path[i]);
        }
        assertThat(score).isEqualTo(valid ? 0 : Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NN VB", "O I-X", "O B-X I-X NN", "O", "B E", "B S"})
    void otherTagSetsMarkNoSpans(String names) {
        assertThat(SpanTags.of(Vocabulary.of(names.split(" ")))).isNull();
    }

    @Test
    void aCorpusInIob1DoesNotFollowTheScheme() {
        SpanTags scheme = SpanTags.of(Vocabulary.of("O", "B-X", "I-X"));
        Sentence words = Sentence.of("a", "b", "c");
        assertThat(scheme.isFollowedBy(List.of(words.withTags(List.of("O", "B-X", "I-X")))))
                .isTrue();
        assertThat(scheme.isFollowedBy(List.of(words.withTags(List.of("O", "I-X", "B-X")))))
                .isFalse();
    }
}
