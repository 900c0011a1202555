package org.hmmtagger.train.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.SmootherProvider;
import org.hmmtagger.train.Estimator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedSmootherTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1})
    void namesTheSmootherAndTheValue(double fault) {
        Estimator estimator = Estimator.of(table -> (counts, backoff, result) -> Arrays.fill(result, fault));
        assertThatThrownBy(() -> estimator.distributions(new double[][] {{1, 2}}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("CheckedSmootherTest", "outcome 0 has " + fault);
    }

    /** A plug-in that divides by a count that may be zero. */
    public static final class Careless implements SmootherProvider {
        @Override
        public String name() {
            return "careless";
        }

        @Override
        public String description() {
            return "Gives NaN for what was not seen.";
        }

        @Override
        public Smoother create(Map<String, Double> values) {
            return table -> (counts, backoff, result) -> Arrays.setAll(result, i -> backoff[i] * counts[i] / counts[i]);
        }
    }

    @Test
    void theTaggerRefusesAPlugInThatGivesNaN(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(SmootherProvider.class.getName()), Careless.class.getName());
        List<Sentence> corpus = List.of(Sentence.of("x", "y").withTags(List.of("A", "B")));
        Training training = Training.defaults().with("smoothing", "careless");
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader plugIn =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(plugIn);
            assertThatThrownBy(() -> Methods.trainer("hmm").train(corpus, training))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("'careless'", "NaN");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
