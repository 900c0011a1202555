package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classroom examples, worked out in exact fractions, and hmmlearn's results on random models. */
class PublishedFiguresTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Decoder decoder = new Decoder();

    @ParameterizedTest
    @ValueSource(strings = {"bear", "chalk-boxes", "my-choice", "plan-flies", "steve-jobs"})
    void examplesMatchExactFractions(String name) throws IOException {
        Hmm model = model(read("examples/" + name + ".json"));
        JsonNode expected = read("examples/" + name + ".expected.json");
        List<String> observations = names(expected.get("observations"));
        DenseLattice lattice = model.lattice(observations);
        assertClose(
                Math.exp(decoder.logSum(lattice)), expected.get("probability").asDouble(), 1e-9);
        List<ScoredPath> best = decoder.best(lattice, expected.get("best").size());
        for (int rank = 0; rank < expected.get("best").size(); rank++) {
            JsonNode path = expected.get("best").get(rank);
            assertThat(Arrays.stream(best.get(rank).labels()).mapToObj(model.states()::name))
                    .containsExactlyElementsOf(names(path.get("path")));
            assertClose(
                    Math.exp(best.get(rank).logScore()), path.get("probability").asDouble(), 1e-9);
        }
        assertTable(decoder.marginals(lattice)::probability, expected.get("posteriors"), 1e-9);
        Expectation expectation =
                TrainingSet.of(List.of(model.encode(observations))).expect(model, 1);
        assertTable(expectation.counts()::transition, expected.get("expectedTransitions"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "left-to-right", "long"})
    void referencesMatchHmmlearn(String name) throws IOException {
        JsonNode expected = read("reference/" + name + ".json");
        Hmm model = model(expected.get("model"));
        List<int[]> sequences = names(expected.get("sequences")).stream()
                .map(line -> model.encode(List.of(line.split(" "))))
                .toList();
        for (int i = 0; i < sequences.size(); i++) {
            DenseLattice lattice = model.lattice(sequences.get(i));
            assertClose(
                    decoder.logSum(lattice),
                    expected.get("logProbability").get(i).asDouble(),
                    1e-9);
            assertClose(
                    decoder.viterbi(lattice).logScore(),
                    expected.get("viterbiLogProbability").get(i).asDouble(),
                    1e-9);
        }
        Marginals first = decoder.marginals(model.lattice(sequences.get(0)));
        assertTable(first::probability, expected.get("firstSequencePosteriors"), 1e-9);

        Hmm fitted = BaumWelch.defaults()
                .withIterations(expected.get("iterations").asInt())
                .withTolerance(0)
                .fit(model, TrainingSet.of(sequences))
                .model();
        for (int state = 0; state < model.states().size(); state++) {
            assertClose(
                    fitted.start(state), expected.at("/fitted/start/" + state).asDouble(), 1e-6);
        }
        assertTable(fitted::transition, expected.at("/fitted/transition"), 1e-6);
        assertTable(fitted::emission, expected.at("/fitted/emission"), 1e-6);
    }

    private interface Cells {
        double at(int row, int column);
    }

    private static void assertTable(Cells actual, JsonNode expected, double relative) {
        assertThat(expected.size()).isPositive();
        for (int row = 0; row < expected.size(); row++) {
            for (int column = 0; column < expected.get(row).size(); column++) {
                assertClose(
                        actual.at(row, column), expected.get(row).get(column).asDouble(), relative);
            }
        }
    }

    private static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }

    private static JsonNode read(String file) throws IOException {
        return JSON.readTree(Shared.file(file).toFile());
    }

    private static List<String> names(JsonNode array) {
        return List.of(JSON.convertValue(array, String[].class));
    }

    private static Hmm model(JsonNode json) {
        Hmm.Builder builder = Hmm.builder(
                        Vocabulary.of(names(json.get("states"))), Vocabulary.of(names(json.get("symbols"))))
                .start(JSON.convertValue(json.get("start"), double[].class))
                .transition(table(json, "transition"))
                .emission(table(json, "emission"));
        if (json.has("end")) {
            builder.end(JSON.convertValue(json.get("end"), double[].class));
        }
        return json.path("normalized").asBoolean(true) ? builder.build() : builder.buildFromWeights();
    }

    /** Counts are smoothed by adding one. */
    private static double[][] table(JsonNode json, String name) {
        if (json.has(name)) {
            return JSON.convertValue(json.get(name), double[][].class);
        }
        double[][] rows = JSON.convertValue(json.get(name + "Counts"), double[][].class);
        for (double[] row : rows) {
            double total = Arrays.stream(row).sum() + row.length;
            Arrays.setAll(row, cell -> (row[cell] + 1) / total);
        }
        return rows;
    }
}
