package org.hmmtagger.train.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.train.Estimator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedSmootherTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1})
    void namesTheSmootherAndTheValue(double fault) {
        Estimator estimator = Estimator.of(table -> (counts, backoff, result) -> Arrays.fill(result, fault));
        assertThatThrownBy(() -> estimator.distributions(new double[][] {{1, 2}}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("CheckedSmootherTest", "outcome 0 has " + fault);
    }
}
