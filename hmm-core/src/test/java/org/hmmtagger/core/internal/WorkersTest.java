package org.hmmtagger.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, Integer.MAX_VALUE})
    void runsEachPieceOnceAndSumsInOrder(int threads) {
        Workers.Slice slice =
                (from, to) -> IntStream.range(from, to).mapToDouble(Math::sin).sum();
        try (Workers workers = new Workers(threads);
                Workers one = new Workers(1)) {
            AtomicIntegerArray runs = new AtomicIntegerArray(20);
            workers.run(20, runs::incrementAndGet);
            assertThat(IntStream.range(0, 20).map(runs::get)).containsOnly(1);
            assertThat(workers.sum(200_000, slice)).isEqualTo(one.sum(200_000, slice));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFailureReachesTheCallerAsItIs(int threads) {
        RuntimeException failure = new IllegalStateException("piece 7");
        try (Workers workers = new Workers(threads)) {
            assertThatThrownBy(() -> workers.start(() -> {
                                throw failure;
                            })
                            .await())
                    .isSameAs(failure);
            assertThatThrownBy(() -> workers.run(20, piece -> {
                        if (piece == 7) {
                            throw failure;
                        }
                    }))
                    .isSameAs(failure);
        }
    }
}
