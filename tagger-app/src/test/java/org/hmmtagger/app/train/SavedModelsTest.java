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

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".model"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesTheTagsAndConfidenceThatItGave(Path model) throws IOException {
        String expected = Files.readString(Path.of(model.toString().replaceFirst("model$", "txt")));
        assertThat(Run.of("tag", FOLDER.resolve("text.txt"), "-m", model, "--confidence")
                        .ok())
                .isEqualTo(expected);
        assertThat(Run.of("inspect", model).ok()).contains("sentences: ");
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
