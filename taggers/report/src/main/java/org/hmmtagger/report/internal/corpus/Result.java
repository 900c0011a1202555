package org.hmmtagger.report.internal.corpus;

import java.util.List;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.eval.Share;
import org.jspecify.annotations.Nullable;

/**
 * All that was measured of one model, or of one method over all folds.
 *
 * @param induced whether the tags are states found without supervision
 * @param baseline the accuracy of each word's most frequent tag, of no tokens if the model keeps none
 * @param folds the accuracy in each round of cross-validation
 */
public record Result(
        String name,
        Evaluation evaluation,
        boolean induced,
        Share baseline,
        @Nullable RawEvaluation raw,
        List<Double> folds) {

    /** Returns the sample standard deviation of the folds' accuracies. */
    double foldDeviation() {
        double mean = folds.stream().mapToDouble(fold -> fold).average().orElse(0);
        double squares = folds.stream()
                .mapToDouble(fold -> (fold - mean) * (fold - mean))
                .sum();
        return Math.sqrt(squares / (folds.size() - 1));
    }
}
