package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
    private static MarkovChain chain(double[]... rows) {
        double[] start = new double[rows.length];
        start[0] = 1;
        return MarkovChain.of(
                Vocabulary.of(
                        IntStream.range(0, rows.length).mapToObj(i -> "s" + i).toList()),
                start,
                rows);
    }

    private static double[] row(double... values) {
        return values;
    }

    @Test
    void weatherChain() {
        MarkovChain weather = chain(row(.9, .1), row(.5, .5));
        assertThat(weather.stationary()).containsExactly(row(5.0 / 6, 1.0 / 6), within(1e-15));
        assertThat(weather.distributionAfter(0)).containsExactly(1, 0);
        assertThat(weather.distributionAfter(2)).containsExactly(row(.86, .14), within(1e-15));
        assertThat(weather.distributionAfter(Long.MAX_VALUE)).containsExactly(weather.stationary(), within(1e-14));
        assertThat(weather.logProbability(0, 1, 0)).isCloseTo(Math.log(.05), within(1e-14));
        assertThat(weather.period(0)).isEqualTo(1);
    }

    @Test
    void periodicChainHasAStationaryDistributionThatItNeverReaches() {
        MarkovChain urn = chain(row(0, 1, 0), row(.5, 0, .5), row(0, 1, 0));
        assertThat(urn.stationary()).containsExactly(.25, .5, .25);
        assertThat(urn.distributionAfter(1_000_001)).containsExactly(0, 1, 0);
        assertThat(urn.period(0)).isEqualTo(2);
    }

    @Test
    void reducibleChainSplitsByTheChanceOfAbsorption() {
        // A gambler with 1 of 3 coins is ruined two times in three.
        MarkovChain ruin = chain(row(0, .5, .5, 0), row(.5, 0, 0, .5), row(0, 0, 1, 0), row(0, 0, 0, 1));
        assertThat(ruin.stationary()).containsExactly(row(0, 0, 2.0 / 3, 1.0 / 3), within(1e-15));
        assertThat(ruin.stationaryDistributions()).containsExactly(row(0, 0, 1, 0), row(0, 0, 0, 1));
        assertThat(chain(row(0, 1), row(0, 1)).period(0)).isZero();
    }

    @Test
    void nearlyReducibleChainKeepsItsDigits() {
        assertThat(chain(row(1, 1e-200), row(3e-200, 1)).stationary()).containsExactly(row(.75, .25), within(1e-15));
    }

    @Test
    void badRowIsNamed() {
        assertThatThrownBy(() -> chain(row(1, 0), row(.5, .4))).hasMessage("transition row 's1' sums to 0.9, not 1");
    }

    @Property(tries = 300, seed = "1")
    void stationaryIsTheLimitOfTheLazyChain(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(7);
        double[][] rows = new double[size][size];
        double[][] lazy = new double[size][size];
        for (int i = 0; i < size; i++) {
            int from = i;
            double share = random.nextBoolean() ? 1 : .1 + .8 * random.nextDouble();
            rows[from][random.nextInt(size)] += share;
            rows[from][random.nextInt(size)] += 1 - share;
            Arrays.setAll(lazy[from], to -> rows[from][to] / 2 + (to == from ? .5 : 0));
        }
        assertThat(chain(rows).stationary()).containsExactly(chain(lazy).distributionAfter(1L << 40), within(1e-10));
    }
}
