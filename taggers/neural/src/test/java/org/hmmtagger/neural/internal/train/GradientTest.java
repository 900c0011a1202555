package org.hmmtagger.neural.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.neural.Corpora;
import org.hmmtagger.neural.internal.network.Architecture;
import org.hmmtagger.neural.internal.network.Cell;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Parameter;
import org.hmmtagger.neural.internal.network.Shape;
import org.hmmtagger.neural.internal.words.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the derivative by every weight of every layer with a finite difference, under both kinds of dropout. */
class GradientTest {
    private static final float STEP = 2e-3f;

    private static final List<Sentence> SENTENCES = Corpora.parse(
            "the/D cats/N chase/V the/D rats/N", "bats/N", "The/D rats/N eat/V", "cats/N see/V the/D bats/N");

    @ParameterizedTest
    @CsvSource({"RNN,ELMAN,1", "RNN,ELMAN,2", "BILSTM,LSTM,2", "BILSTM,GRU,2", "BILSTM_CRF,LSTM,1", "BILSTM_CRF,GRU,1"})
    void backpropagationAgreesWithFiniteDifferences(Architecture architecture, Cell cell, int layers) {
        Set<String> spellings = new HashSet<>();
        SENTENCES.forEach(sentence -> spellings.addAll(sentence.words()));
        Corpus corpus = new Corpus(TaggedCorpus.read(SENTENCES, TagLimit.MOST), spellings, Vectors.NONE);
        Shape shape = new Shape(architecture, cell, layers, 3, 2, 3);
        Network network = new Network(shape, corpus.lexicon, corpus.tagSet.size(), randomWeights());
        try (Workers workers = new Workers(1)) {
            Backpropagation backpropagation =
                    new Backpropagation(network, new Options(shape, 1, 1, 1, 0.25, 0.5), corpus, workers);
            DoubleSupplier loss = () -> backpropagation.run(corpus.examples, 7);
            loss.getAsDouble();
            List<float[][]> gradients = network.parameters().stream()
                    .map(p -> Arrays.stream(p.gradient()).map(float[]::clone).toArray(float[][]::new))
                    .toList();
            for (int p = 0; p < gradients.size(); p++) {
                check(network.parameters().get(p), gradients.get(p), loss);
            }
        }
    }

    private static void check(Parameter parameter, float[][] gradient, DoubleSupplier loss) {
        double largest = 0;
        for (int i = 0; i < gradient.length; i++) {
            float[] row = parameter.weights()[i];
            for (int j = 0; j < row.length; j++) {
                float weight = row[j];
                row[j] = weight + STEP;
                double above = loss.getAsDouble();
                row[j] = weight - STEP;
                double below = loss.getAsDouble();
                row[j] = weight;
                double slope = (above - below) / (2 * STEP);
                assertThat((double) gradient[i][j])
                        .as("%s [%d][%d]", parameter.name(), i, j)
                        .isCloseTo(slope, within(1e-3 + 5e-3 * Math.abs(slope)));
                largest = Math.max(largest, Math.abs(slope));
            }
        }
        assertThat(largest).as("%s matters to the loss", parameter.name()).isGreaterThan(0.01);
    }

    private static Parameter.Source randomWeights() {
        Random random = new Random(1);
        return (kind, rows, columns) -> {
            float[][] matrix = new float[rows][columns];
            for (float[] row : matrix) {
                for (int j = 0; j < columns; j++) {
                    row[j] = (float) (0.5 * random.nextGaussian());
                }
            }
            return matrix;
        };
    }
}
