package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class EstimatorTest {
    private final HmmCounts counts = Estimator.count(List.of(
            Sentence.of("x", "x", "y").withTags(List.of("A", "A", "B")),
            Sentence.of("y").withTags(List.of("A"))));

    @Test
    void maximumLikelihoodIsRelativeFrequency() {
        Hmm hmm = Estimator.named("mle").estimate(counts);
        assertThat(new double[] {hmm.start(0), hmm.transition(0, 1), hmm.emission(0, 0), hmm.emission(1, 0)})
                .containsExactly(1, .5, 2.0 / 3, 0);
        assertThat(hmm.transition(1, 0)).as("B was never left, so it backs off").isEqualTo(.5);
    }

    @Test
    void laplaceCountsTheEndAsAnOutcome() {
        Hmm hmm = Estimator.named("laplace").estimateWithEnd(counts);
        assertThat(new double[] {hmm.start(0), hmm.end(0), hmm.end(1), hmm.transition(1, 0), hmm.emission(1, 0)})
                .containsExactly(.75, 2.0 / 6, .5, .25, 1.0 / 3);
    }

    @Test
    void faultySmootherIsCaught() {
        Estimator faulty = Estimator.of(table -> (row, backoff, result) -> Arrays.fill(result, 1));
        assertThatThrownBy(() -> faulty.estimate(counts)).hasMessageContaining("gave no distribution");
    }
}
