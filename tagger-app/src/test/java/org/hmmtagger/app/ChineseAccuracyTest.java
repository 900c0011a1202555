package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy that the built-in Chinese models must keep. Each floor is within 0.15 of its figure. */
class ChineseAccuracyTest {
    @ParameterizedTest
    @CsvSource({
        "chinese-gsd/simplified-test.conllu, zh, 96.0, 0.4, 93.5",
        "chinese-gsd/traditional-test.conllu, zh, 96.0, 0.4, 93.5",
        "chinese-cfl/test.conllu, zh-upos, 87.9, 0.08, 90.8"
    })
    void treebanks(String corpus, String model, double words, double crossing, double tags) {
        String json = Run.of("eval", Shared.file("data/" + corpus), "-m", model, "--raw", "--json")
                .ok();
        assertThat(100 * Run.number(json, "wordF1")).isGreaterThan(words);
        assertThat(Run.number(json, "crossing")).isLessThan(crossing);
        assertThat(100 * Run.number(json, "accuracy")).isGreaterThan(tags);
    }

    @ParameterizedTest
    @CsvSource({"fine, 85.15, 0.18", "coarse, 92.45, 0.2"})
    void news(String size, double words, double crossing, @TempDir Path folder) throws IOException {
        Path corpus = Files.write(
                folder.resolve("news.txt"),
                Files.readAllLines(Shared.file("data/peoples-daily/199801.txt"), Charset.forName("GB18030"))
                        .subList(0, 2000));
        String json = Run.of("eval", corpus, "-m", "zh", "--words", size, "--raw", "--json")
                .ok();
        assertThat(100 * Run.number(json, "wordF1")).isGreaterThan(words);
        assertThat(Run.number(json, "crossing")).isLessThan(crossing);
    }
}
