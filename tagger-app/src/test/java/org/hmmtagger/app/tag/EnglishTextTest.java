package org.hmmtagger.app.tag;

import static org.assertj.core.api.Assertions.assertThat;

import org.hmmtagger.pipeline.Pipeline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headlines, commands, signs and names that the built-in English model must get right. */
class EnglishTextTest {
    private static final Pipeline PIPELINE = Pipeline.automatic();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Union Rejects Offer As Talks Stall|Rejects/VBZ Stall/VBP",
                "PLEASE DO NOT BLOCK THE DOOR|BLOCK/VB DOOR/NN",
                "Update dependencies.|Update/VB",
                "Dogs bark.|bark/VBP",
                "It cost €5 or ¥300 😀|€/$ ¥/$ 😀/NFP",
                "We paid ₹40, ₿2 and ₩900 🦊|₹/$ ₿/$ ₩/$ 🦊/NFP",
                "I like 北京烤鸭.|like/VBP 北京烤鸭/NNP",
                "She visited Москва and Αθήνα.|Москва/NNP Αθήνα/NNP",
                "The bridge fell.[4] Nobody was hurt.|fell/VBD",
                "The bridge fell.⁴ Nobody was hurt.|fell/VBD",
                "It fell to -0.75, with an error of 2e-4.|-0.75/CD 2e-4/CD",
                "Bill Gates met Tim Cook.|Bill/NNP Gates/NNP Cook/NNP"
            })
    void tags(String text, String expected) {
        assertThat(PIPELINE.tag(text).stream()
                        .flatMap(sentence -> sentence.tokens().stream())
                        .map(token -> token.text() + "/" + token.tag()))
                .contains(expected.split(" ", -1));
    }
}
