package org.hmmtagger.app.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.assertClose;
import static org.hmmtagger.app.JsonPath.at;
import static org.hmmtagger.app.JsonPath.number;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.app.Run;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HmmCommandsTest {
    static final Path EXAMPLES = Path.of(System.getProperty("root.dir"), "examples/hmm");

    @TempDir
    Path folder;

    private Path model;

    static Path importTwoStates(Path folder) {
        Path model = folder.resolve("m.json");
        Run.of(
                        "hmm",
                        "import",
                        "--transition",
                        EXAMPLES.resolve("transition.csv"),
                        "--emission",
                        EXAMPLES.resolve("emission.csv"),
                        "-o",
                        model)
                .ok();
        return model;
    }

    static Object json(Object... args) {
        return Json.parse(Run.of(Stream.of(new Object[] {"hmm"}, args, new Object[] {"--json"})
                        .flatMap(Stream::of)
                        .toArray())
                .ok());
    }

    @BeforeEach
    void importModel() {
        model = importTwoStates(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bear", "chalk-boxes", "my-choice", "plan-flies", "steve-jobs"})
    void shippedExamplesMatchEnumeration(String name) throws IOException {
        Object expected = Json.parse(Files.readString(Shared.file("examples/" + name + ".expected.json")));
        String smoothing = "--smoothing=" + (name.equals("bear") ? "laplace" : "mle");
        Path text = EXAMPLES.resolve(name + ".txt");
        for (Path hmm : List.of(EXAMPLES.resolve(name + ".json"), Shared.file("examples/" + name + ".json"))) {
            assertClose(
                    Math.exp(number(json("score", hmm, text, smoothing), "logProbability")),
                    at(expected, "probability"),
                    1e-9);
            assertThat(at(json("decode", hmm, text, smoothing), "path")).isEqualTo(at(expected, "best", 0, "path"));
            Object best = at(json("decode", hmm, text, smoothing, "--nbest=3"), "best");
            assertThat((List<?>) best).hasSameSizeAs((List<?>) at(expected, "best"));
            for (int k = 0; k < ((List<?>) best).size(); k++) {
                assertThat(at(best, k, "path")).isEqualTo(at(expected, "best", k, "path"));
                assertClose(Math.exp(number(best, k, "logProbability")), at(expected, "best", k, "probability"), 1e-9);
            }
            Object posteriors = json("posteriors", hmm, text, smoothing);
            assertClose(at(posteriors, "posteriors"), at(expected, "posteriors"), 1e-9);
            assertClose(at(posteriors, "expectedTransitions"), at(expected, "expectedTransitions"), 1e-9);
            assertClose(at(json("explain", hmm, text, smoothing), "posteriors"), at(expected, "posteriors"), 1e-9);
        }
    }

    @Test
    void listsOnlyPathsThatExist() {
        assertThat(Run.of("hmm", "decode", model, "--text", "x y", "--nbest", 10)
                        .ok()
                        .lines())
                .map(line -> line.substring(0, line.lastIndexOf('\t')))
                .containsExactly("A B\tP = 0.1296", "B B\tP = 0.0384", "A A\tP = 0.0378", "B A\tP = 0.0032");
    }

    @Test
    void positionsAreHeldByOptionOrLabel() {
        assertThat(Run.of("hmm", "decode", model, "--text", "x y", "--hold", "1=B")
                        .ok())
                .startsWith("B B\tP = 0.0384\t");
        assertClose(at(json("posteriors", model, "--text", "x/B y"), "posteriors", 1, 1), 12.0 / 13, 1e-12);
        assertThat(Run.of("hmm", "score", model, "--text", "x y", "--path", "B A")
                        .ok())
                .startsWith("P = 0.0032\t");
        assertThat(Run.of("hmm", "decode", model, "--text", "x y", "--hold", "3=B")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void filteringSaysWhenItsPathIsImpossible() {
        Path chalk = EXAMPLES.resolve("chalk-boxes.json");
        Run run = Run.of("hmm", "decode", chalk, "--text", "red white white", "--decoder", "filter");
        assertThat(run.ok()).matches("box1 box. box2\timpossible\n");
        assertThat(run.err()).contains("probability zero");
        assertThat(Run.of("hmm", "decode", chalk, "--text", "red white white", "--decoder", "posterior")
                        .err())
                .isEmpty();
        assertClose(
                at(json("posteriors", chalk, "--text", "red white white", "--filter"), "posteriors", 0, 0), .7, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"decode", "score", "posteriors", "explain"})
    void impossibleIsSaidAndUnknownIsAnError(String command) {
        Path flies = EXAMPLES.resolve("plan-flies.json");
        assertThat(Run.of("hmm", command, flies, "--text", "the the").ok())
                .contains("impossible")
                .doesNotContain("NaN");
        assertThat(Run.of("hmm", command, flies, "--text", "the the", "--json").ok())
                .contains("\"logProbability\":null");
        Run unknown = Run.withInput("x\n\nx z", "hmm", command, model);
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.err()).contains("standard input:3: symbol 'z' at position 2");
    }

    @Test
    void millionSymbolsHaveAFiniteScore() {
        assertThat(Run.withInput("x y ".repeat(500_000), "hmm", "score", model).ok())
                .matches("P = \\d\\.\\d+e-\\d{6}\tlog P = -\\d{6}\\.\\d+\n");
    }

    @Test
    void filesAsPeopleSaveThem() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide.json"), Files.readString(model), StandardCharsets.UTF_16);
        Path text = Files.writeString(folder.resolve("s.txt"), "\uFEFFx\u00A0y \r\n\r\ny\u3000x\r");
        assertThat(Run.of("hmm", "decode", wide, text).ok())
                .isEqualTo(Run.withInput("xy\nyx", "hmm", "decode", model, "--chars")
                        .ok())
                .hasLineCount(2);
    }

    @Test
    void estimateRecoversWhatWasSampled() {
        String sample = Run.of("hmm", "sample", model, "--count", 200, "--length", 100, "--labelled")
                .ok();
        assertThat(sample)
                .hasLineCount(200)
                .startsWith(Run.of("hmm", "sample", model, "--length", 100, "--labelled")
                        .ok());
        Object estimated = Json.parse(Run.withInput(sample, "hmm", "estimate").ok());
        int a = ((List<?>) at(estimated, "states")).indexOf("A");
        assertClose(at(estimated, "transition", a, a), .7, .03);
        assertClose(at(estimated, "emission", a, ((List<?>) at(estimated, "symbols")).indexOf("x")), .9, .03);
    }

    @Test
    void stationaryOfAChain() {
        Object result = json("stationary", EXAMPLES.resolve("weather-chain.json"), "--steps", 2);
        assertClose(at(result, "stationary"), List.of(5.0 / 6, 1.0 / 6), 1e-12);
        assertClose(at(result, "distribution"), List.of(.86, .14), 1e-12);
        assertThat(Run.of("hmm", "stationary", EXAMPLES.resolve("chalk-boxes.json"))
                        .ok())
                .contains("2 closed classes");
        assertThat(Run.withInput("{\"states\": [0, 1], \"transition\": [[0, 1], [1, 0]]}", "hmm", "stationary", "-")
                        .ok())
                .contains("period 2");
    }

    @Test
    void unknownSmoothingIsBadUsage() {
        Run run = Run.of("hmm", "score", model, "--text", "x", "--smoothing", "katz");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("good-turing, kneser-ney");
        assertThat(Run.of("hmm").status()).isEqualTo(2);
    }
}
