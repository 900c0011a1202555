package org.hmmtagger.report.internal.hmm;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.series.SeriesHmm;

/** The mean and the standard deviation of each column, as cells of a table. */
final class Moments {
    private Moments() {}

    static List<String> headings(SeriesHmm hmm) {
        return hmm.columns().names().stream()
                .flatMap(name -> Stream.of("mean " + name, "sd"))
                .toList();
    }

    static double[] of(SeriesHmm hmm, double[] stateProbabilities) {
        double[] means = hmm.means(stateProbabilities);
        double[] variances = hmm.variances(stateProbabilities);
        return IntStream.range(0, 2 * means.length)
                .mapToDouble(i -> i % 2 == 0 ? means[i / 2] : Math.sqrt(variances[i / 2]))
                .toArray();
    }
}
