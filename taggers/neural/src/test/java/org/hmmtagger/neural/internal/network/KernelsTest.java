package org.hmmtagger.neural.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
    /** Equality to the bit is what makes training independent of the number of threads. */
    @Property(tries = 100, seed = "1")
    void productsEqualTheTextbookLoopsToTheBit(
            @ForAll @IntRange(min = 0, max = 30) int height,
            @ForAll @IntRange(min = 1, max = 20) int inner,
            @ForAll @IntRange(min = 1, max = 70) int width) {
        Random random = new Random(height + 100L * inner);
        float[][] a = random(height, inner, random);
        float[][] b = random(inner, width, random);
        float[][] product = new float[height][width];
        RowPairs rows = new RowPairs();
        for (int i = 0; i < height; i++) {
            rows.add(a[i], product[i]);
        }
        float[][] outer = new float[inner][width];

        Kernels.multiplyAdd(rows, b);
        Kernels.addOuterProducts(rows, outer, 0, inner / 3);
        Kernels.addOuterProducts(rows, outer, inner / 3, inner);

        float[][] expectedProduct = new float[height][width];
        float[][] expectedOuter = new float[inner][width];
        for (int i = 0; i < height; i++) {
            for (int k = 0; k < inner; k++) {
                for (int j = 0; j < width; j++) {
                    expectedProduct[i][j] += a[i][k] * b[k][j];
                    expectedOuter[k][j] += a[i][k] * product[i][j];
                }
            }
        }
        assertThat(product).isDeepEqualTo(expectedProduct);
        assertThat(outer).isDeepEqualTo(expectedOuter);
    }

    @Test
    void tanhIsCloseEverywhereAndNeverPastOne() {
        float[] x = new float[2001];
        for (int i = 0; i < x.length; i++) {
            x[i] = (i - 1000) / 100f;
        }
        x[0] = -Float.MAX_VALUE;
        float[] y = new float[x.length];
        Kernels.tanh(x, y);
        for (int i = 0; i < x.length; i++) {
            assertThat((double) y[i]).isCloseTo(Math.tanh(x[i]), within(1e-4)).isBetween(-1.0, 1.0);
        }
    }

    private static float[][] random(int rows, int columns, Random random) {
        float[][] matrix = new float[rows][columns];
        for (float[] row : matrix) {
            for (int j = 0; j < columns; j++) {
                row[j] = (float) random.nextGaussian();
            }
        }
        return matrix;
    }
}
