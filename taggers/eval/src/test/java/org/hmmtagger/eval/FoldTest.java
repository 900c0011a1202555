package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldTest {
    private final List<Sentence> corpus =
            IntStream.range(0, 7).mapToObj(i -> Sentence.of("" + i)).toList();

    @ParameterizedTest
    @CsvSource({"false, '[[0, 3, 6], [1, 4], [2, 5]]'", "true, '[[0, 1, 2], [3, 4], [5, 6]]'"})
    void testsOnEverySentenceOnceAndNeverTrainsOnIt(boolean contiguous, String expected) {
        List<List<Sentence>> tests = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            Fold fold = contiguous ? Fold.contiguous(corpus, index, 3) : Fold.interleaved(corpus, index, 3);
            assertThat(fold.training()).hasSize(7 - fold.test().size()).doesNotContainAnyElementsOf(fold.test());
            tests.add(fold.test());
        }
        assertThat(tests).hasToString(expected);
    }

    @Test
    void needsASentenceForEachFold() {
        assertThatThrownBy(() -> Fold.interleaved(corpus, 0, 8)).isInstanceOf(BadInputException.class);
    }
}
