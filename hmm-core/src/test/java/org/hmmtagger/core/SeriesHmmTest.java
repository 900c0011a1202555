package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hmmtagger.core.internal.numeric.Exponentials;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesHmmTest {
    private static SeriesHmm oneState(String family, EmissionTables tables, String... columns) {
        Hmm chain = SeriesHmm.chain(Vocabulary.of("A"))
                .start(1)
                .transition(new double[][] {{1}})
                .build();
        return SeriesHmm.of(chain, Vocabulary.of(columns), EmissionFamily.named(family), tables);
    }

    private static SeriesHmm correlated(double... covariance) {
        EmissionTables tables =
                EmissionTables.none().with("covariance", "full").with("means", new double[][] {{1, -2}});
        return oneState("gaussian", tables.with("covariances", covariance, 1, 2, 2), "a", "b");
    }

    private static SeriesHmm poisson(double rate) {
        return oneState("poisson", EmissionTables.none().with("rates", new double[][] {{rate}}), "n");
    }

    private static double logDensity(SeriesHmm model, double... row) {
        double[] log = new double[1];
        model.lattice(Series.ofRows(new double[][] {row})).logScores(0, log);
        return log[0];
    }

    @Test
    void aMissingCellIsIntegratedOut() {
        SeriesHmm model = correlated(2, 1.2, 1.2, 1.5);
        double integral = IntStream.range(-400, 400)
                .mapToDouble(i -> .05 * Math.exp(logDensity(model, .05 * i, -.7)))
                .sum();
        assertThat(logDensity(model, Double.NaN, -.7)).isCloseTo(Math.log(integral), within(1e-10));
        assertThat(logDensity(model, Double.NaN, Double.NaN)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, .3, 9, 11, 300, 1e6})
    void countsSumToOneAndSamplesHaveTheRate(double rate) {
        SeriesHmm model = poisson(rate);
        int reach = 30 + (int) (9 * Math.sqrt(rate));
        assertThat(IntStream.range(Math.max(0, (int) rate - reach), (int) rate + reach)
                        .mapToDouble(n -> Math.exp(logDensity(model, n)))
                        .sum())
                .isCloseTo(1, within(1e-8));
        Series drawn = model.sample(20_000, 1, state -> {});
        double[] deviations = IntStream.range(0, drawn.length())
                .mapToDouble(t -> drawn.value(t, 0) - rate)
                .toArray();
        assertThat(Arrays.stream(deviations).average().orElseThrow()).isCloseTo(0, within(.03 * Math.sqrt(rate)));
        assertThat(Arrays.stream(deviations).map(d -> d * d).average().orElseThrow())
                .isCloseTo(rate, within(.06 * rate));
    }

    @Test
    void faultsNameTheirPlace() {
        assertThatThrownBy(() -> correlated(1, 2, 2, 1))
                .hasMessage("the covariance of state 'A' is not positive definite");
        assertThatThrownBy(() -> correlated(1, .1, .2, 1)).hasMessageContaining("not symmetric in row 2, column 1");
        assertThatThrownBy(() -> poisson(-1)).hasMessageContaining("state 'A' in column 'n'");
        assertThatThrownBy(() -> logDensity(poisson(2), -3))
                .hasMessageContaining("row 1, column 'n': -3.0 is negative");
        assertThatThrownBy(() -> Series.of(1, Double.POSITIVE_INFINITY)).hasMessageContaining("row 2, column 1");
        assertThatThrownBy(() -> EmissionFamily.named("gauss"))
                .hasMessageContaining("gaussian, gaussian-mixture, poisson");
    }

    @Test
    void aRowBeyondArithmeticIsImpossible() {
        assertThat(logDensity(correlated(1e-300, 0, 0, 1e-300), 1e100, -1e100)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void exponentialsKeepTheirDigits() {
        double[] logs = IntStream.range(0, 1000).mapToDouble(i -> -.349 * i).toArray();
        double[][] rows = {logs.clone(), new double[logs.length]};
        Exponentials.ofColumns(rows, logs.length, new double[logs.length], new double[logs.length]);
        for (int i = 0; i < logs.length; i++) {
            assertThat(rows[0][i] / Math.exp(logs[i])).isCloseTo(1, within(1e-12));
        }
    }
}
