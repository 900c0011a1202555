package org.hmmtagger.crf.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hmmtagger.core.internal.Workers;
import org.junit.jupiter.api.Test;

class LbfgsTest {
    private static float[] minimise(Lbfgs.Objective objective, double l1, float... diagonal) {
        try (Workers workers = new Workers(1)) {
            Lbfgs search = new Lbfgs(objective, l1, diagonal, workers);
            for (double before = search.value(); search.step(); before = search.value()) {
                assertThat(search.value()).isLessThan(before);
            }
            return search.point();
        }
    }

    @Test
    void findsTheBottomOfRosenbrocksValley() {
        Lbfgs.Objective valley = (x, gradient) -> {
            double bend = x[1] - (double) x[0] * x[0];
            gradient[0] = (float) (-400 * bend * x[0] - 2 * (1 - x[0]));
            gradient[1] = (float) (200 * bend);
            return 100 * bend * bend + Math.pow(1 - x[0], 2);
        };
        assertThat(minimise(valley, 0, 1, 1)).containsExactly(new float[] {1, 1}, within(1e-3f));
    }

    @Test
    void l1ShrinksEachWeightAndLeavesTheWeakOnesAtZero() {
        // The minimum of ½·a·(x − c)² + |x| is c moved towards 0 by 1/a, and no further.
        double[] a = {1, 10, 100, 2};
        double[] c = {3, -2, 0.005, -0.4};
        Lbfgs.Objective bowl = (x, gradient) -> {
            double value = 0;
            for (int i = 0; i < x.length; i++) {
                gradient[i] = (float) (a[i] * (x[i] - c[i]));
                value += a[i] * Math.pow(x[i] - c[i], 2) / 2;
            }
            return value;
        };
        assertThat(minimise(bowl, 1, 1, 1, 1, 1))
                .containsExactly(new float[] {2, -1.9f, 0, 0}, within(1e-3f))
                .endsWith(0, 0);
    }
}
