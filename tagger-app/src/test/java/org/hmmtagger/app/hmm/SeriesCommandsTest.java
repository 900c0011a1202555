package org.hmmtagger.app.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.app.JsonPath.assertClose;
import static org.hmmtagger.app.JsonPath.at;
import static org.hmmtagger.app.JsonPath.number;
import static org.hmmtagger.app.hmm.HmmCommandsTest.json;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hmmtagger.app.Run;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on models of numbers. */
class SeriesCommandsTest {
    static final Path PUMP = HmmCommandsTest.EXAMPLES.resolve("pump.json");

    @TempDir
    Path folder;

    private Path sample(int count, int length) throws IOException {
        return Files.writeString(
                folder.resolve("pump.csv"),
                Run.of("hmm", "sample", PUMP, "-n", count, "--length", length, "--labelled")
                        .ok());
    }

    private static List<Object> each(String key, String jsonLines) {
        return jsonLines.lines().map(line -> at(Json.parse(line), key)).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian-diagonal",
                "gaussian-full",
                "gaussian-tied",
                "gaussian-spherical",
                "gaussian-mixture",
                "poisson"
            })
    void matchesHmmlearn(String name) throws IOException {
        Object reference = Json.parse(Files.readString(Shared.file("reference/continuous/" + name + ".json")));
        Path model = Files.writeString(folder.resolve("m.json"), Json.line(at(reference, "model")));
        StringBuilder table = new StringBuilder("id," + cells(at(reference, "model", "columns")));
        List<?> sequences = (List<?>) at(reference, "sequences");
        for (int i = 0; i < sequences.size(); i++) {
            for (Object row : (List<?>) sequences.get(i)) {
                table.append(i).append(',').append(cells(row));
            }
        }
        Path data = Files.writeString(folder.resolve("data.csv"), table);
        for (String command : List.of("score", "decode")) {
            assertClose(
                    each(
                            "logProbability",
                            Run.of("hmm", command, model, data, "--by", "id", "--json")
                                    .ok()),
                    at(reference, command.equals("score") ? "logProbability" : "viterbiLogProbability"),
                    1e-12);
        }
        if (at(reference, "fitted") != null) {
            Object fitted = Json.parse(Run.of(
                            "hmm",
                            "fit",
                            data,
                            "--by=id",
                            "--init",
                            model,
                            "--variance-floor=0",
                            "--tolerance=0",
                            "--iterations",
                            at(reference, "iterations"))
                    .ok());
            assertClose(at(fitted, "start"), at(reference, "fitted", "start"), 1e-7);
            assertClose(at(fitted, "transition"), at(reference, "fitted", "transition"), 1e-7);
            for (String key : name.equals("poisson") ? List.of("rates") : List.of("means", "covariances")) {
                assertClose(at(fitted, "emission", key), at(reference, "fitted", "emission", key), 1e-7);
            }
        }
    }

    private static String cells(Object row) {
        return ((List<?>) row).stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    @Test
    void earthquakesHaveTwoStatesByBicAndThreeByAic() {
        Path model = folder.resolve("m.json");
        Object report = json(
                "fit", Shared.file("data/series/earthquakes.csv"), "--emission=poisson", "--states=2-3", "-o", model);
        assertThat(number(report, "sizes", 0, "logLikelihood")).isCloseTo(-341.88, within(.005));
        assertThat(number(report, "sizes", 1, "logLikelihood")).isCloseTo(-328.53, within(.005));
        assertThat(number(report, "sizes", 1, "aic")).isLessThan(number(report, "aic"));
        assertThat(at(report, "states")).isEqualTo(2);
        assertClose(at(json("stationary", model), "meanDurations"), at(report, "meanDurations"), 1e-12);
    }

    @Test
    void aSampleGivesItsModelBackWithOrWithoutLabels() throws IOException {
        Path data = sample(4, 500);
        Object free = Json.parse(
                Run.of("hmm", "fit", data, "--by=sequence", "--emission=gaussian", "--covariance=full", "--states=3")
                        .ok());
        Object labelled =
                Json.parse(Run.of("hmm", "fit", data, "--by=sequence", "--emission=gaussian", "--labels=state")
                        .ok());
        Object truth = Json.parse(Files.readString(PUMP));
        assertClose(at(free, "emission", "means"), at(truth, "emission", "means"), .05);
        assertClose(at(labelled, "emission", "means"), at(truth, "emission", "means"), .05);
        assertThat(at(labelled, "states")).isEqualTo(at(truth, "states"));
        assertThat(Run.of("hmm", "stationary", PUMP, "--durations").ok())
                .containsPattern("mean duration +20 +20 +10\n");
    }

    @Test
    void rowsComeBackInTheirOrderWithTheStateAndItsProbability() {
        String table = "pump;state;current;vibration\nb;\"on; warm\";2,1;0,5\na;;2;NA\nb;;3,5;\na;;5,5;2\n";
        List<String> rows = Run.withInput(table, "hmm", "decode", PUMP, "--by=pump", "--rows")
                .ok()
                .lines()
                .toList();
        assertThat(rows)
                .hasSize(5)
                .startsWith(
                        "pump;state;current;vibration;state_2;probability",
                        "b;\"on; warm\";2,1;0,5;idle;1",
                        "a;;2;NA;idle;1");
        Object b = each(
                        "posteriors",
                        Run.withInput(table, "hmm", "posteriors", PUMP, "--by=pump", "--json")
                                .ok())
                .get(0);
        assertThat(rows.get(3)).startsWith("b;;3,5;;idle;0,");
        assertClose(Double.parseDouble(rows.get(3).split(";", -1)[5].replace(',', '.')), at(b, 1, 0), 1e-6);
        assertThat(each(
                        "name",
                        Run.withInput(table, "hmm", "score", PUMP, "--by=pump", "--json")
                                .ok()))
                .containsExactly("b", "a");
    }

    @Test
    void everyDecoderAndHeldStatesWork() {
        String rows = "2 0.6\n5 2\n6 3";
        Object best = at(json("decode", PUMP, "--text", rows, "--nbest=9"), "best");
        assertThat((List<?>) best).hasSize(5);
        double sum = ((List<?>) best)
                .stream()
                        .mapToDouble(path -> Math.exp(number(path, "logProbability")))
                        .sum();
        assertClose(Math.log(sum), at(json("score", PUMP, "--text", rows), "logProbability"), 1e-12);
        assertThat(at(json("explain", PUMP, "--text", rows), "path")).isEqualTo(at(best, 0, "path"));
        for (String decoder : List.of("viterbi", "posterior", "filter")) {
            assertThat(Run.of("hmm", "decode", PUMP, "--text", rows, "--decoder", decoder, "--hold=3=straining")
                            .ok())
                    .startsWith("idle running straining\t");
        }
    }

    @Test
    void forecastMixesTheStatesMeans() {
        // The first row is surely idle, so the next is idle or running, 19 to 1.
        Object next = json("forecast", PUMP, "--text", "2 0.6", "--steps=2");
        assertClose(at(next, "states", 0), List.of(.95, .05, 0), 1e-12);
        assertClose(at(next, "states", 1), List.of(.9035, .095, .0015), 1e-12);
        assertClose(at(next, "means", 0), List.of(2.15, .67), 1e-12);
        assertClose(at(next, "variances", 0, 0), .95 * .3 + .05 * .6 + .95 * .05 * 9, 1e-12);
    }

    @Test
    void filterAgreesWithThePosteriorsOfThePast() throws IOException {
        Path data = sample(1, 50);
        String lines = Run.of("hmm", "filter", PUMP, data, "--json").ok();
        Object whole = json("posteriors", PUMP, data, "--filter");
        assertClose(each("probabilities", lines), at(whole, "posteriors"), 1e-9);
        assertClose(each("logProbability", lines).get(49), at(whole, "logProbability"), 1e-12);
    }

    @Test
    void filterAnswersARowBeforeTheNextIsSent() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Long> answered = new ArrayList<>();
        Iterator<String> rows =
                List.of("current,vibration\n2,0.6\n", "5,2\n", "6,3\n").iterator();
        InputStream pipe = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                answered.add(out.toString(StandardCharsets.UTF_8).lines().count());
                return rows.hasNext()
                        ? new ByteArrayInputStream(rows.next().getBytes(StandardCharsets.UTF_8))
                                .read(into, offset, length)
                        : -1;
            }
        };
        assertThat(Run.withStreams(pipe, out, "hmm", "filter", PUMP).status()).isZero();
        assertThat(answered).startsWith(0L, 2L, 3L, 4L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"decode", "posteriors", "fit"})
    void thePictureIsWellFormedAndKeepsNamesAsText(String command) throws Exception {
        Path model = Files.writeString(
                folder.resolve("m.json"), Files.readString(PUMP).replace("\"idle", "\"<b>&idle"));
        Path svg = folder.resolve("p.svg");
        for (int length : new int[] {1, 3_000}) {
            Path data = sample(1, length);
            (command.equals("fit")
                            ? Run.of("hmm", "fit", data, "--init", model, "--svg", svg)
                            : Run.of("hmm", command, model, data, "--svg", svg))
                    .ok();
            String text = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(svg.toFile())
                    .getDocumentElement()
                    .getTextContent();
            assertThat(text).contains("<b>&idle: ", "current", "vibration", "densities", "probability of each state");
            assertThat(svg).content().doesNotContain("NaN", "Infinity");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gaussian, 5 5 5 5 5 5 5 5, constant",
        "gaussian, 1 2 1.5 2.2 1.1 1e9 1.7 2.1 1.2 1.9, outlier",
        "gaussian, 1 2 1 2 2 1, collapsed",
        "gaussian-mixture, 1 2 1 2 2 1, collapsed",
        "poisson, 3 4 0 2 1000000 5 3 1, collapsed",
        "poisson, 0 0 0 0, constant",
        "gaussian, 7, collapsed"
    })
    void hardDataGivesFiniteResultsAndAWarning(String family, String numbers, String warning) {
        Path model = folder.resolve("m.json");
        Path svg = folder.resolve("p.svg");
        Run fit =
                Run.of("hmm", "fit", "--text", numbers, "--emission", family, "--states=3", "-o", model, "--svg", svg);
        assertThat(fit.err()).contains(warning);
        assertThat(fit.ok()).doesNotContain("NaN", "Infinity");
        assertThat(svg).content().doesNotContain("NaN", "Infinity");
        for (String command : List.of("decode", "posteriors", "forecast")) {
            assertThat(Run.of("hmm", command, model, "--text", numbers, "--json")
                            .ok())
                    .doesNotContain("null");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --emission=gaussian                    | 1 | v~1~2~oops~3 | :4: column 'v': 'oops' is not a number
            --emission=gaussian                    | 1 | 1 2 oops 3   | 'oops' is not a number
            --emission=gaussian                    | 1 | 1x~3~0~2     | :1: column 'x1': '1x' is not a number
            --emission=gaussian                    | 1 | 13 abc       | position 2: 'abc' is not a number
            --emission=gaussian                    | 0 | v~oops~3~0~2 | :1: this line is taken for a title
            --emission=gaussian                    | 0 | 0,13~2,5~2,7 | decimal mark
            --emission=gaussian --by=id            | 0 | id,v~a,1~A,2 | :3: 'A' and 'a' are spelled apart
            --emission=gaussian --labelled         | 2 | 1/A 2/B      | --labels
            --emission=poisson                     | 1 | v~1~-2~3     | :3: column 'v': -2 is negative
            --emission=poisson                     | 1 | v~1~2.5~3    | :3: column 'v': 2.5
            --emission=gaussian --columns=w        | 1 | v~1~2        | no column 'w' among 'v'
            --emission=gaussian                    | 1 | a,b~1,2~3~4,5~6,7 | :3: the row has 1 cell
            --emission=gaussian --covariance=round | 2 | v~1~2        | spherical
            --emission=poisson --components=3      | 2 | v~1~2        | no setting 'components'
            --emission=normal                      | 2 | v~1~2        | gaussian, gaussian-mixture, poisson
            --covariance=full                      | 2 | v~1~2        | --emission
            --emission=gaussian --from=conllu      | 2 | v~1~2        | a model of numbers reads csv
            """)
    void faultsNameTheirPlace(String options, int status, String data, String message) {
        Run run = Run.withInput(data.replace('~', '\n'), (Object[]) ("hmm fit --states=2 " + options).split(" ", -1));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void unevenLinesOfNumbersAreSequences() {
        Path model = folder.resolve("m.json");
        Run.of("hmm", "fit", "--text", "1 2 9 8", "--emission=poisson", "--states=2", "-o", model)
                .ok();
        assertThat(Run.withInput("1 9\n2\n8\n", "hmm", "decode", model).ok())
                .startsWith("S1 S2\t")
                .hasLineCount(3);
    }

    @Test
    void aCovarianceThatIsNotPositiveDefiniteIsNamed() throws IOException {
        Run run = Run.withInput(
                Files.readString(PUMP)
                        .replace("diagonal", "full")
                        .replace(
                                "[[0.3, 0.04], [0.6, 0.2], [1, 0.6]]",
                                "[[[1, 0], [0, 1]], [[1, 2], [2, 1]], [[1, 0], [0, 1]]]"),
                "hmm",
                "sample",
                "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("'running'", "positive definite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "gaussian-mixture", "poisson"})
    void savedModelsScoreAsTheyDidAndAreWrittenBackWhole(String family) throws IOException {
        Path saved = Path.of("src/test/resources/models/series");
        Path model = saved.resolve(family + ".json");
        assertClose(
                at(json("score", model, saved.resolve("counts.csv")), "logProbability"),
                at(Json.parse(Files.readString(saved.resolve("scores.json"))), family),
                1e-12);
        StringWriter written = new StringWriter();
        HmmJson.write(HmmJson.readSeries(model), written);
        assertThat(Json.parse(written.toString())).isEqualTo(Json.parse(Files.readString(model)));
    }
}
