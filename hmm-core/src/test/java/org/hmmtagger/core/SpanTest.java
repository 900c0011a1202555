package org.hmmtagger.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
    @ParameterizedTest
    @CsvSource({
        "B-PER I-PER O B-LOC, PER0-2 LOC3-4",
        "B-PER B-PER I-PER, PER0-1 PER1-3",
        "O I-PER I-PER I-LOC B-LOC, PER1-3 LOC3-4 LOC4-5",
        "S-PER B-LOC I-LOC E-LOC E-LOC O, PER0-1 LOC1-4 LOC4-5",
        "U-PER B-LOC L-LOC I-LOC, PER0-1 LOC1-3 LOC3-4",
        "B M E S, 0-3 3-4",
        "B-PER NN I-PER, PER0-1 PER2-3",
        "O O, ''"
    })
    void followsTheConllConvention(String tags, String spans) {
        assertThat(Span.of(List.of(tags.split(" "))).stream()
                        .map(span -> span.type() + span.start() + "-" + span.end())
                        .collect(joining(" ")))
                .isEqualTo(spans);
    }

    @ParameterizedTest
    @CsvSource({"O B-PER I-PER, true", "O I-PER, true", "B M E S, true", "O, false", "E M S, false", "B-PER NN, false"})
    void tellsSpanTagsFromPartsOfSpeech(String tags, boolean marks) {
        assertThat(Span.areMarkedBy(List.of(tags.split(" ")))).isEqualTo(marks);
    }
}
