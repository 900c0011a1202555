package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.io.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models saved by earlier releases must open and tag as they did. */
class SavedModelsTest {
    private static final Path FOLDER = Path.of(System.getProperty("root.dir"), "tagger-app/src/test/resources/models");
    private static final Path SPELLINGS = FOLDER.resolve("spellings");

    private static List<Path> modelsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".model"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> tinyModels() throws IOException {
        return modelsIn(FOLDER.resolve("v1"));
    }

    /** Trained on odd spellings, so that a change to a method's normal form of words or to its hash shows. */
    static List<Path> models() throws IOException {
        return modelsIn(SPELLINGS.resolve("saved"));
    }

    static List<Path> segmentingModels() throws IOException {
        List<Path> segmenting = new ArrayList<>();
        for (Path model : models()) {
            if (ModelFile.read(model).segmenter() != null) {
                segmenting.add(model);
            }
        }
        return segmenting;
    }

    private static String saved(Path model, String extension) throws IOException {
        return Files.readString(Path.of(model.toString().replaceFirst("model$", extension)));
    }

    private static void assertTags(String output, String expected) {
        assertThat(output.replaceAll("[^ \n]*/", "").lines())
                .containsExactlyElementsOf(expected.lines().toList());
    }

    @ParameterizedTest
    @MethodSource("tinyModels")
    void opensAndTagsRawText(Path model) throws IOException {
        assertThat(Run.of("tag", FOLDER.resolve("text.txt"), "-m", model, "--confidence")
                        .ok())
                .isEqualTo(saved(model, "txt"));
        assertThat(Run.of("inspect", model).ok()).contains("sentences: ");
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesTheTagsThatItGave(Path model) throws IOException {
        Run run = Run.of("tag", SPELLINGS.resolve("words.txt"), "--from", "tokens", "-m", model);
        assertTags(run.ok(), saved(model, "tags"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesOddSpellingsTheConfidenceThatItGave(Path model) throws IOException {
        Run run = Run.of("tag", SPELLINGS.resolve("odd.txt"), "--from", "tokens", "-m", model, "--confidence");
        assertTags(run.ok(), saved(model, "confidence"));
    }

    @ParameterizedTest
    @MethodSource("segmentingModels")
    void cutsWhereItCut(Path model) throws IOException {
        Run run = Run.of("tag", SPELLINGS.resolve("unspaced.txt"), "--from", "text", "-m", model);
        assertThat(run.ok()).isEqualTo(saved(model, "cut"));
    }

    @Test
    void aPipelineGivesTheTokensAndLayersThatItGave() throws IOException {
        Path model = FOLDER.resolve("pipeline/treebank.model");
        Run run = Run.of("tag", FOLDER.resolve("pipeline/text.txt"), "--lines", "sentence", "-m", model);
        assertThat(run.ok().replaceAll("(?m)^#.*\n|(\t[^\t\n]*){4}$", "")).isEqualTo(saved(model, "tsv"));
    }

    @Test
    void everyMethodHasOne() throws IOException {
        List<String> methods = new ArrayList<>();
        for (Path model : models()) {
            methods.add(ModelFile.read(model).tagger().method());
        }
        assertThat(methods)
                .containsAll(Methods.trainers().stream().map(Trainer::method).toList());
    }
}
