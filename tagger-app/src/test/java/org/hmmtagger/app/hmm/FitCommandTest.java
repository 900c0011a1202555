package org.hmmtagger.app.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.assertClose;
import static org.hmmtagger.app.JsonPath.at;
import static org.hmmtagger.app.JsonPath.number;
import static org.hmmtagger.app.hmm.HmmCommandsTest.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.app.Run;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    @TempDir
    Path folder;

    private static String fit(String data, Object... options) {
        return Run.withInput(
                        data,
                        Stream.concat(Stream.of("hmm", "fit"), Stream.of(options))
                                .toArray())
                .ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "left-to-right", "long"})
    void matchesHmmlearn(String name) throws IOException {
        Object reference = Json.parse(Files.readString(Shared.file("reference/" + name + ".json")));
        Path model = Files.writeString(folder.resolve("m.json"), Json.line(at(reference, "model")));
        Path data = Files.write(
                folder.resolve("data.txt"),
                ((List<?>) at(reference, "sequences"))
                        .stream().map(String::valueOf).toList());
        for (String command : List.of("score", "decode")) {
            List<Object> logs = Run.of("hmm", command, model, data, "--json")
                    .ok()
                    .lines()
                    .map(line -> at(Json.parse(line), "logProbability"))
                    .toList();
            assertClose(
                    logs, at(reference, command.equals("score") ? "logProbability" : "viterbiLogProbability"), 1e-9);
        }
        Path out = folder.resolve("out.json");
        Object report = json(
                "fit", data, "--init", model, "--iterations", at(reference, "iterations"), "--tolerance", 0, "-o", out);
        assertThat(at(report, "stop")).isEqualTo("iteration-limit");
        for (String table : List.of("start", "transition", "emission")) {
            assertClose(at(Json.parse(Files.readString(out)), table), at(reference, "fitted", table), 1e-6);
        }
    }

    @Test
    void defaultStartTellsSymbolsApartAndReportsCriteria() {
        Path out = folder.resolve("out.json");
        Object report = json("fit", "--text", "p q ".repeat(20), "--states", 2, "--restarts", 2, "-o", out);
        assertThat(at(report, "stop")).isEqualTo("converged");
        assertClose(at(report, "aic"), 2 * 5 - 2 * number(report, "logLikelihood"), 1e-12);
        assertClose(at(report, "bic"), 5 * Math.log(40) - 2 * number(report, "logLikelihood"), 1e-12);
        assertThat((List<?>) at(json("decode", out, "--text", "p q"), "path")).doesNotHaveDuplicates();
    }

    @Test
    void moreStatesThanDataStillSaveLoadAndDecode() {
        for (String data : List.of("x", "x x x y")) {
            assertThat(Run.withInput(fit(data, "--states", 5), "hmm", "decode", "-", "--text", data)
                            .ok())
                    .contains("P = ");
        }
    }

    @Test
    void orderOfSequencesDoesNotMatter() {
        assertThat(fit("x y\ny y x\nx", "--states", 2)).isEqualTo(fit("y y x\nx\nx y", "--states", 2, "--threads", 1));
    }

    @Test
    void fullLabelsEqualCounting() {
        String data = "x/A y/B y/A\nx/B x/A";
        Object fitted = Json.parse(fit(data, "--states", 2, "--labelled", "--end", "--prior", 1));
        Object counted = Json.parse(Run.withInput(data, "hmm", "estimate", "--end", "--smoothing", "laplace")
                .ok());
        for (String table : List.of("start", "transition", "end", "emission")) {
            assertClose(at(fitted, table), at(counted, table), 1e-12);
        }
    }

    @Test
    void labelsAloneGiveTheStates() {
        String data = "x/A y y/B\nx/B x";
        assertThat(fit(data, "--labelled")).isEqualTo(fit(data, "--labelled", "--states", 2));
        assertThat(at(Json.parse(fit(data, "--labelled", "--random")), "states"))
                .isEqualTo(List.of("A", "B"));
        Run bare = Run.withInput("x y", "hmm", "fit", "--labelled");
        assertThat(bare.status()).isEqualTo(1);
        assertThat(bare.err()).contains("0 labels", "--states");
        assertThat(Run.withInput(data, "hmm", "fit").status()).isEqualTo(2);
    }

    @Test
    void frozenTablesPriorCountsAndDictionaries() throws IOException {
        Path model = HmmCommandsTest.importTwoStates(folder);
        Path prior = Files.writeString(folder.resolve("prior.txt"), "y/B\ny/B\ny/B");
        Object fitted = Json.parse(fit("x/A y x", "--init", model, "--freeze", "emission", "--prior-from", prior));
        assertThat(at(fitted, "emission")).isEqualTo(List.of(List.of(.9, .1), List.of(.2, .8)));
        assertClose(at(fitted, "start"), List.of(.25, .75), 1e-12);
        Path dictionary = Files.writeString(folder.resolve("tags.txt"), "the D\nrun N V\ndog N");
        Object tagged = Json.parse(fit("the dog run\nthe run", "--dictionary", dictionary));
        assertThat(at(tagged, "states")).isEqualTo(List.of("D", "N", "V"));
        assertThat(at(tagged, "emission", 0)).isEqualTo(List.of(0.0, 0.0, 1.0));
    }

    @Test
    void impossibleSequenceIsNamedByItsLineAndNothingIsWritten() {
        Path out = folder.resolve("out.json");
        Run run = Run.withInput(
                "the plan\n\nthe the",
                "hmm",
                "fit",
                "--init",
                HmmCommandsTest.EXAMPLES.resolve("plan-flies.json"),
                "-o",
                out);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("sequence 3", "impossible");
        assertThat(out).doesNotExist();
    }
}
