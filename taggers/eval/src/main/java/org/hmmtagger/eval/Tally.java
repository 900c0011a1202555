package org.hmmtagger.eval;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.api.map.MutableMap;
import org.eclipse.collections.api.tuple.Pair;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;

/** Counts gold, predicted and correct items by their kind. */
final class Tally {
    private final MutableMap<String, Score> scores = new UnifiedMap<>();

    void add(String kind, long correct, long gold, long predicted) {
        scores.merge(kind, new Score(correct, gold, predicted), Score::plus);
    }

    Score total() {
        return scores.injectInto(new Score(0, 0, 0), Score::plus);
    }

    /** Returns the scores with the kind that is commonest in the gold data first. */
    Map<String, Score> byKind() {
        Map<String, Score> sorted = new LinkedHashMap<>();
        scores.keyValuesView()
                .toSortedList(Comparator.<Pair<String, Score>>comparingLong(
                                kind -> -kind.getTwo().gold())
                        .thenComparing(Pair::getOne))
                .each(kind -> sorted.put(kind.getOne(), kind.getTwo()));
        return Collections.unmodifiableMap(sorted);
    }
}
