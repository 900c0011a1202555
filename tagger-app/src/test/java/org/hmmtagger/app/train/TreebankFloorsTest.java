package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hmmtagger.app.Run;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy that {@code train --pipeline} must keep on real treebanks. A blank is a layer that one lacks. */
class TreebankFloorsTest {
    @ParameterizedTest
    @CsvSource({
        "hungarian/%s.conllu,     93.6, 89.95, 93.25, 99.7, 96.5",
        "portuguese/%s.conllu.gz, 96.8, 95.2,  97.9,  99.6, 92.4",
        "russian/%s.conllu.gz,    93.7, 85.5,  92.9,  98.9, 89.0",
        "thai/%s.conllu.gz,       89.2,     ,      ,  90.8, 29.0",
        "vietnamese/%s.conllu,    88.8,     ,  98.9,  92.3, 97.1"
    })
    void onTheTestSplit(
            String files, Double upos, Double feats, Double lemma, Double words, Double sentences, @TempDir Path folder)
            throws IOException {
        Path model = folder.resolve("model");
        Run.of("train", Shared.file("data/" + files.formatted("train")), "--pipeline", "-o", model)
                .ok();
        Run eval = Run.of("eval", Shared.file("data/" + files.formatted("test")), "-m", model, "--raw", "--json");
        Map<?, ?> json = (Map<?, ?>) Json.parse(eval.ok());
        Map<?, ?> layers = (Map<?, ?>) json.get("layers");
        assertAtLeast(layers, "upos", upos);
        assertAtLeast(layers, "feats", feats);
        assertAtLeast(layers, "lemma", lemma);
        assertAtLeast(json, "wordF1", words);
        assertAtLeast(json, "sentenceF1", sentences);
        assertThat(Files.size(model)).isLessThan(10_000_000);
    }

    static void assertAtLeast(Map<?, ?> scores, String key, Double floor) {
        if (floor != null) {
            assertThat(100 * (double) scores.get(key)).as(key).isGreaterThanOrEqualTo(floor);
        }
    }
}
