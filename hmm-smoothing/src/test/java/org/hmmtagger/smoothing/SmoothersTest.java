package org.hmmtagger.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SmoothersTest {
    private static final double[][] COUNTS = {{3, 1, 0, 0}, {1, 2, 1, 0}, {0, 1, 0, 0}, {0, 0, 0, 0}};
    private static final double[] BACKOFF = {0.4, 0.3, 0.2, 0.1};

    private record Table(double[][] cells, double[][] backoffs) implements CountTable {
        @Override
        public int rows() {
            return cells.length;
        }

        @Override
        public int outcomes() {
            return cells[0].length;
        }

        @Override
        public void counts(int row, double[] counts) {
            System.arraycopy(cells[row], 0, counts, 0, outcomes());
        }

        @Override
        public void backoff(int row, double[] distribution) {
            System.arraycopy(backoffs[row], 0, distribution, 0, outcomes());
        }

        double[] smoothed(String method, int row) {
            double[] result = new double[outcomes()];
            Arrays.fill(result, Double.NaN);
            Smoothers.named(method).fit(this).smooth(cells[row], backoffs[row], result);
            return result;
        }
    }

    private static void check(String method, int row, double... expected) {
        Table table = new Table(COUNTS, new double[][] {BACKOFF, BACKOFF, BACKOFF, BACKOFF});
        assertThat(table.smoothed(method, row)).as(method).containsExactly(expected, within(1e-12));
    }

    @Test
    void additiveMethodsFollowTheirFormulas() {
        check("mle", 0, 0.75, 0.25, 0, 0);
        check("laplace", 0, 0.5, 0.25, 0.125, 0.125);
        check("lidstone:alpha=0.5", 0, 3.5 / 6, 1.5 / 6, 0.5 / 6, 0.5 / 6);
        check("witten-bell", 0, 3.8 / 6, 1.6 / 6, 0.4 / 6, 0.2 / 6);
        check("witten-bell:5", 0, 7.0 / 14, 4.0 / 14, 2.0 / 14, 1.0 / 14);
        check("witten-bell", 3, BACKOFF);
    }

    @Test
    void goodTuringGivesWhatItDiscountsToTheUnseen() {
        // n1 = 4 and n2 = 1, so 1* = 0.5; 2* = 3 is no discount, so 2 and 3 lose 0.5 too.
        check("good-turing", 0, 2.5 / 4, 0.5 / 4, 2.0 / 12, 1.0 / 12);
        Table table = new Table(new double[][] {{1, 1, 1, 1, 1, 2, 0}}, new double[][] {{0, 0, 0, 0, 0, 0, 1}});
        assertThat(table.smoothed("good-turing", 0)[0]).isCloseTo(0.4 / 7, within(1e-12));
    }

    @Test
    void kneserNeyBacksOffToContinuationCounts() {
        // D = 4 / 6; the outcomes follow 2, 3, 1 and 0 contexts.
        double d = 2.0 / 3;
        double[] q = {(2 - d + 2 * 0.4) / 6, (3 - d + 2 * 0.3) / 6, (1 - d + 2 * 0.2) / 6, 2 * 0.1 / 6};
        check("kneser-ney", 3, q);
        check("kneser-ney", 2, d * q[0], 1 - d + d * q[1], d * q[2], d * q[3]);
    }

    @Test
    void deletedInterpolationCountsVotes() {
        // The counts 3 and 2 vote for their rows: λ = (5 + 1) / (9 + 2).
        check("deleted-interpolation", 2, 2.0 / 11, 7.5 / 11, 1.0 / 11, 0.5 / 11);
        check("deleted-interpolation:lambda=0", 0, BACKOFF);
    }

    @Property(tries = 200, seed = "1")
    void everySmootherReturnsADistribution(@ForAll long seed) {
        Random random = new Random(seed);
        int outcomes = 1 + random.nextInt(8);
        double[][] cells = new double[1 + random.nextInt(6)][outcomes];
        double[][] backoffs = new double[cells.length][outcomes];
        double unit = new double[] {1, 1, 0.37, 1e-9, 1e12}[random.nextInt(5)];
        for (int row = 0; row < cells.length; row++) {
            Arrays.setAll(cells[row], i -> unit * Math.max(0, random.nextInt(12) - 6));
            double[] weights = random.ints(outcomes, 0, 4).asDoubleStream().toArray();
            weights[random.nextInt(outcomes)]++;
            Arrays.setAll(
                    backoffs[row], i -> weights[i] / Arrays.stream(weights).sum());
        }
        for (SmootherProvider provider : Smoothers.providers()) {
            for (int row = 0; row < cells.length; row++) {
                double[] result = new Table(cells, backoffs).smoothed(provider.name(), row);
                assertThat(Arrays.stream(result).sum()).as(provider.name()).isCloseTo(1, within(1e-12));
                for (int i = 0; i < outcomes; i++) {
                    assertThat(result[i]).as(provider.name()).isNotNegative();
                    if (backoffs[row][i] > 0 && !provider.name().equals("mle")) {
                        assertThat(result[i]).as(provider.name()).isPositive();
                    }
                }
            }
        }
    }

    @Test
    void mistakesAreAnsweredWithWhatIsOnOffer() {
        refused("witten", "deleted-interpolation, good-turing, kneser-ney, laplace, lidstone, mle, witten-bell");
        refused("lidstone:gamma=1", "it takes alpha");
        refused("laplace:2", "it takes none");
        refused("lidstone:alpha=NaN", "must be a number");
        refused("kneser-ney:discount=2", "from 0 to 1");
        refused("good-turing:limit=2.5", "whole number");
    }

    private static void refused(String specification, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Smoothers.named(specification))
                .withMessageContaining(message);
    }

    @Test
    void moduleAndClassPathOfferTheSameProviders() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
            assertThat(ModuleDescriptor.read(in).provides().iterator().next().providers())
                    .containsExactlyInAnyOrderElementsOf(Smoothers.providers().stream()
                            .map(provider -> provider.getClass().getName())
                            .toList());
        }
    }
}
