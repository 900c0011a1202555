package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** hmmlearn's results on random models, and the published optima of two real series. */
class SeriesFiguresTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static double[] flat(JsonNode node) {
        return node.isArray()
                ? node.valueStream()
                        .flatMapToDouble(item -> Arrays.stream(flat(item)))
                        .toArray()
                : new double[] {node.asDouble()};
    }

    private static SeriesHmm model(JsonNode json) {
        EmissionTables tables = EmissionTables.none();
        for (Map.Entry<String, JsonNode> entry : json.get("emission").properties()) {
            int[] shape = Stream.iterate(entry.getValue(), JsonNode::isArray, node -> node.get(0))
                    .mapToInt(JsonNode::size)
                    .toArray();
            if (shape.length > 0) {
                tables = tables.with(entry.getKey(), flat(entry.getValue()), shape);
            } else if (!entry.getKey().equals("family")) {
                tables = tables.with(entry.getKey(), entry.getValue().asText());
            }
        }
        return SeriesHmm.of(
                SeriesHmm.chain(Vocabulary.of(JSON.convertValue(json.get("states"), String[].class)))
                        .start(flat(json.get("start")))
                        .transition(JSON.convertValue(json.get("transition"), double[][].class))
                        .build(),
                Vocabulary.of(JSON.convertValue(json.get("columns"), String[].class)),
                EmissionFamily.named(json.at("/emission/family").asText()),
                tables);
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
    void referencesMatchHmmlearn(String name) throws IOException {
        JsonNode expected = JSON.readTree(
                Shared.file("reference/continuous/" + name + ".json").toFile());
        SeriesHmm model = model(expected.get("model"));
        List<Series> data = expected.get("sequences")
                .valueStream()
                .map(rows -> Series.ofRows(JSON.convertValue(rows, double[][].class)))
                .toList();
        Decoder decoder = new Decoder();
        assertThat(data.stream()
                        .map(model::lattice)
                        .mapToDouble(decoder::logSum)
                        .toArray())
                .containsExactly(flat(expected.get("logProbability")), within(1e-9));
        assertThat(data.stream()
                        .mapToDouble(one -> decoder.viterbi(model.lattice(one)).logScore())
                        .toArray())
                .containsExactly(flat(expected.get("viterbiLogProbability")), within(1e-9));
        if (expected.has("fitted")) {
            SeriesFit fit = SeriesFitter.defaults()
                    .withVarianceFloor(0)
                    .withOptions(
                            run -> run.withIterations(expected.get("iterations").asInt())
                                    .withTolerance(0))
                    .fit(SeriesSet.of(model.columns(), data), model);
            assertThat(SeriesFitterTest.numbers(fit.model()))
                    .containsExactly(SeriesFitterTest.numbers(model(expected.get("fitted"))), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "earthquakes, 1, poisson, 2, -341.88",
        "earthquakes, 1, poisson, 3, -328.53",
        "geyser, 0, gaussian, 2, -1092.40",
        "geyser, 0, gaussian, 3, -1050.33"
    })
    void defaultsFindThePublishedOptimumFromAnySeed(String name, int column, String family, int states, double optimum)
            throws IOException {
        Series series = Series.of(Files.readAllLines(Shared.file("data/series/" + name + ".csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray());
        for (long seed : new long[] {1, 2, 3, 4, 5}) {
            SeriesFit fit = SeriesFitter.defaults()
                    .withOptions(run -> run.withSeed(seed))
                    .fit(SeriesSet.of(Vocabulary.of("x"), List.of(series)), states, family);
            assertThat(fit.run().logLikelihood()).isCloseTo(optimum, within(.005));
            assertThat(fit.warnings()).isEmpty();
            if (family.equals("poisson") && states == 3) {
                assertThat(fit.model().emission().tables().cells("rates", 3, 1))
                        .containsExactly(new double[] {13.13, 19.71, 29.71}, within(.005));
            }
        }
    }
}
