package org.hmmtagger.neural.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.neural.internal.network.Architecture;
import org.hmmtagger.neural.internal.network.Cell;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Parameter;
import org.hmmtagger.neural.internal.network.Shape;
import org.hmmtagger.neural.internal.words.LexiconBuilder;
import org.hmmtagger.neural.internal.words.Vectors;
import org.junit.jupiter.api.Test;

class AdamTest {
    @Test
    void followsThePapersUpdateOnTheClippedGradient() {
        Network network = new Network(
                new Shape(Architecture.BILSTM_CRF, Cell.LSTM, 1, 1, 1, 1),
                LexiconBuilder.build(List.of("a"), Vectors.NONE),
                2,
                (kind, rows, columns) -> new float[rows][columns]);
        network.allocateGradients();
        Parameter transitions = network.parameters().get(network.parameters().size() - 1);
        Adam adam = new Adam(network.parameters());
        // Over ten words the norms are 0.5 and 50, and the second is clipped to 1.
        float[][] gradients = {{3, 4}, {-300, 400}};
        double[] clipped = {0.3, -0.6};
        double mean = 0;
        double square = 0;
        double weight = 0;
        try (Workers workers = new Workers(1)) {
            for (int step = 1; step <= 2; step++) {
                System.arraycopy(gradients[step - 1], 0, transitions.gradient()[0], 0, 2);
                adam.update(step, 0.1, 10, workers);

                mean = 0.9 * mean + 0.1 * clipped[step - 1];
                square = 0.99 * square + 0.01 * clipped[step - 1] * clipped[step - 1];
                weight -= 0.1 * mean / (1 - Math.pow(0.9, step)) / Math.sqrt(square / (1 - Math.pow(0.99, step)));
                assertThat((double) transitions.weights()[0][0]).isCloseTo(weight, within(1e-6));
                assertThat(transitions.gradient()[0]).containsOnly(0);
            }
        }
    }
}
