package org.hmmtagger.train.internal;

import org.hmmtagger.core.BadInputException;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.Smoothers;

/** Refuses, by its name, a smoother that gives what no probability can be. It may be a third party's. */
public record CheckedSmoother(String name, Smoother smoother) implements Smoother {
    /** Checks the smoother that {@link Smoothers#named} finds. */
    public static CheckedSmoother named(String specification) {
        return new CheckedSmoother(specification, Smoothers.named(specification));
    }

    @Override
    public RowSmoother fit(CountTable table) {
        RowSmoother rows = smoother.fit(table);
        return (counts, backoff, result) -> {
            rows.smooth(counts, backoff, result);
            for (int outcome = 0; outcome < result.length; outcome++) {
                if (!(result[outcome] >= 0 && result[outcome] < Double.POSITIVE_INFINITY)) {
                    throw refusal("outcome " + outcome + " has " + result[outcome]);
                }
            }
        };
    }

    /** Returns the exception for a row that is no distribution. */
    public BadInputException refusal(String why) {
        return new BadInputException("the smoothing '" + name + "' gave no distribution: " + why);
    }
}
