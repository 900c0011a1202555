package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hmmtagger.eval.Sentences.tags;
import static org.hmmtagger.eval.Sentences.withRight;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Property(seed = "1", tries = 200)
    void equalsTheEnumerationOfAllSwaps(
            @ForAll @Size(min = 1, max = 10) List<@IntRange(min = -4, max = 4) Integer> differences) {
        Comparison comparison = new Comparison();
        differences.forEach(d -> comparison.add(withRight(8, 8), withRight(4 + d, 8), withRight(4, 8)));
        int observed = differences.stream().mapToInt(d -> d).sum();
        int extreme = 0;
        for (int swaps = 0; swaps < 1 << differences.size(); swaps++) {
            int sum = 0;
            for (int i = 0; i < differences.size(); i++) {
                sum += (swaps >> i & 1) == 0 ? differences.get(i) : -differences.get(i);
            }
            extreme += Math.abs(sum) >= Math.abs(observed) ? 1 : 0;
        }
        assertThat(comparison.pValue()).isCloseTo((double) extreme / (1 << differences.size()), within(1e-12));
        assertThat(comparison.difference()).isEqualTo(observed / (8.0 * differences.size()));
    }

    @Test
    void theNormalTailAgreesWithTheExactOne() {
        int[] margins = new Random(1).ints(4_000, 1, 4).toArray();
        int total = Arrays.stream(margins).sum();
        for (int observed = 20 + total % 2; observed < 600; observed += 140) {
            assertThat(SignFlips.normalTail(margins, observed))
                    .isCloseTo(SignFlips.exactTail(margins, (total - observed) / 2), withinPercentage(2));
        }
    }

    @Test
    void countsWhatOnlyOneGetsRight() {
        Comparison comparison = new Comparison();
        comparison.add(tags("A A A A"), tags("A A B B"), tags("B B A C"));
        comparison.add(tags("A A A A"), tags("A A A A"), tags("A A A A"));
        assertThat(comparison.onlyFirst()).isEqualTo(2);
        assertThat(comparison.onlySecond()).isEqualTo(1);
        // The sentences differ by 1/4 and 0: a mean of 1/8 with a standard error of 1/8.
        assertThat(comparison.differenceInterval().high()).isCloseTo(2.959964 / 8, within(1e-6));
    }
}
