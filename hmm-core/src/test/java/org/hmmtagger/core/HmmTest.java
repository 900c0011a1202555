package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HmmTest {
    private static Hmm.Builder builder() {
        return Hmm.builder(Vocabulary.of("A", "B"), Vocabulary.of("x", "y"))
                .start(.6, .4)
                .transition(new double[][] {{.7, .3}, {.4, .6}})
                .emission(new double[][] {{1, 0}, {.2, .8}});
    }

    @Test
    void aBadRowIsNamed() {
        assertThatThrownBy(builder().transition(new double[][] {{.7, .3}, {.4, .5}})::build)
                .isInstanceOf(BadInputException.class)
                .hasMessage("transition row 'B' sums to 0.9, not 1");
        assertThatThrownBy(builder().end(.1, 0)::build)
                .hasMessage("transition row 'A' with its end sums to 1.1, not 1");
        assertThatThrownBy(builder().start(1)::build).hasMessageContaining("start has 1 numbers but needs 2");
        for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(builder().emission(new double[][] {{1, bad}, {1, 0}})::buildFromWeights)
                    .hasMessageContaining("emission row 'A' has " + bad + " for 'y'");
        }
    }

    @Test
    void theModelDoesNotShareItsBuildersArrays() {
        double[][] table = {{.5, .5}, {.5, .5}};
        Hmm model = builder().start(table[0]).transition(table).emission(table).build();
        table[0][0] = 9;
        assertThat(new double[] {model.start(0), model.transition(0, 0), model.emission(0, 0)})
                .containsOnly(.5);
    }

    @Test
    void samplesFollowTheModel() {
        Hmm model = builder()
                .transition(new double[][] {{.6, .3}, {.2, .5}})
                .end(.1, .3)
                .build();
        HmmSampler sampler = new HmmSampler(model, 7);
        HmmCounts[] halves = {
            new HmmCounts(model.states(), model.symbols()), new HmmCounts(model.states(), model.symbols())
        };
        for (int i = 0; i < 20_000; i++) {
            Sentence sample = sampler.next(Integer.MAX_VALUE);
            int[] states = sample.tags().stream().mapToInt(model.states()::id).toArray();
            halves[i % 2].addSequence(states, model.encode(sample.words()));
        }
        HmmCounts counts = halves[0];
        counts.merge(halves[1]);
        for (int state = 0; state < 2; state++) {
            double visits = counts.emission(state, 0) + counts.emission(state, 1);
            assertThat(counts.start(state) / 20_000).isCloseTo(model.start(state), within(.01));
            assertThat(counts.end(state) / visits).isCloseTo(model.end(state), within(.01));
            assertThat(counts.transition(state, 1) / visits).isCloseTo(model.transition(state, 1), within(.01));
            assertThat(counts.emission(state, 1) / visits).isCloseTo(model.emission(state, 1), within(.01));
        }
        assertThat(counts.emission(0, 1)).isZero();
    }

    @Test
    void aSeedFixesTheSamples() {
        Hmm model = builder().build();
        Sentence sample = new HmmSampler(model, 1).next(50);
        assertThat(sample.size()).isEqualTo(50);
        assertThat(sample).isEqualTo(new HmmSampler(model, 1).next(50)).isNotEqualTo(new HmmSampler(model, 2).next(50));
        assertThatThrownBy(() -> new HmmSampler(builder().buildFromWeights(), 1))
                .isInstanceOf(BadInputException.class);
    }
}
