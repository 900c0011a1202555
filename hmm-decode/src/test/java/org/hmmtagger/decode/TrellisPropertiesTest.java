package org.hmmtagger.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.lattice.Transitions;

class TrellisPropertiesTest {
    @Property(seed = "4", tries = 300)
    void forwardBackwardAndEveryPositionGiveOneSum(@ForAll long seed) {
        RandomLattice lattice = RandomLattice.small(seed);
        Transitions moves = lattice.transitions();
        Trellis trellis = Trellis.of(lattice);
        int size = lattice.labels();
        int last = lattice.length() - 1;
        double expected = RandomLattice.logSum(lattice.paths());
        assertThat(trellis.logSum()).isCloseTo(expected, within(1e-9));
        assertThat(logSum(size, i -> trellis.logAlpha(last, i) + moves.logEnd(i)))
                .isCloseTo(expected, within(1e-9));
        assertThat(logSum(size, i -> moves.logStart(i) + lattice.scores()[0][i] + trellis.logBeta(0, i)))
                .isCloseTo(expected, within(1e-9));
        IntStream.rangeClosed(0, last)
                .forEach(t -> assertThat(logSum(size, i -> trellis.logAlpha(t, i) + trellis.logBeta(t, i)))
                        .isCloseTo(expected, within(1e-9)));
    }

    @Property(seed = "5", tries = 300)
    void xiSumsToGammaBothWays(@ForAll long seed) {
        Trellis trellis = Trellis.of(RandomLattice.small(seed));
        for (int t = 0; t + 1 < trellis.length(); t++) {
            for (int i = 0; i < trellis.labels(); i++) {
                double leaving = 0;
                double arriving = 0;
                for (int j = 0; j < trellis.labels(); j++) {
                    leaving += trellis.xi(t, i, j);
                    arriving += trellis.xi(t, j, i);
                }
                assertThat(leaving).isCloseTo(trellis.gamma(t, i), within(1e-9));
                assertThat(arriving).isCloseTo(trellis.gamma(t + 1, i), within(1e-9));
            }
        }
    }

    @Property(seed = "6", tries = 150)
    void tablesAndFilterEqualEnumerationOfEachPrefix(@ForAll long seed) {
        RandomLattice lattice = RandomLattice.small(seed);
        Trellis trellis = Trellis.of(lattice);
        ForwardFilter filter = new ForwardFilter(lattice.transitions());
        for (int length = 1; length <= lattice.length(); length++) {
            int t = length - 1;
            List<ScoredPath> all = prefix(lattice, length).paths();
            filter.advance(lattice.scores()[t]);
            assertThat(filter.logSum()).isCloseTo(RandomLattice.logSum(all), within(1e-9));
            IntStream.range(0, lattice.labels()).forEach(label -> {
                List<ScoredPath> here =
                        all.stream().filter(path -> path.labels()[t] == label).toList();
                double alpha = RandomLattice.logSum(here);
                assertThat(trellis.logAlpha(t, label)).isCloseTo(alpha, within(1e-9));
                assertThat(filter.probability(label))
                        .isCloseTo(here.isEmpty() ? 0 : Math.exp(alpha - RandomLattice.logSum(all)), within(1e-9));
                assertThat(trellis.logViterbi(t, label))
                        .isCloseTo(
                                here.isEmpty()
                                        ? RandomLattice.IMPOSSIBLE
                                        : here.get(0).logScore(),
                                within(1e-9));
                assertThat(trellis.predecessor(t, label))
                        .isEqualTo(here.isEmpty() || t == 0 ? -1 : here.get(0).labels()[t - 1]);
            });
        }
        assertThat(filter.logSumIfEnded()).isCloseTo(trellis.logSum(), within(1e-9));
    }

    private static RandomLattice prefix(RandomLattice lattice, int length) {
        int size = lattice.labels();
        double[] start = new double[size];
        Arrays.setAll(start, lattice.transitions()::logStart);
        double[][] between = new double[size][size];
        IntStream.range(0, size)
                .forEach(from ->
                        Arrays.setAll(between[from], to -> lattice.transitions().logTransition(from, to)));
        return new RandomLattice(
                Transitions.ofLogScores(start, between, new double[size]), Arrays.copyOf(lattice.scores(), length));
    }

    private static double logSum(int size, IntToDoubleFunction log) {
        double max = IntStream.range(0, size).mapToDouble(log).max().orElseThrow();
        return max == RandomLattice.IMPOSSIBLE
                ? max
                : max
                        + Math.log(IntStream.range(0, size)
                                .mapToDouble(log)
                                .map(x -> Math.exp(x - max))
                                .sum());
    }
}
