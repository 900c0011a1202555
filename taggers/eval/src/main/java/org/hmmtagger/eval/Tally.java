package org.hmmtagger.eval;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts gold, predicted and correct items by their kind. */
final class Tally {
    private final Map<String, Score> scores = new HashMap<>();

    void add(String kind, long correct, long gold, long predicted) {
        scores.merge(kind, new Score(correct, gold, predicted), Score::plus);
    }

    Score total() {
        return scores.values().stream().reduce(new Score(0, 0, 0), Score::plus);
    }

    /** Returns the scores with the kind that is commonest in the gold data first. */
    Map<String, Score> byKind() {
        Map<String, Score> sorted = new LinkedHashMap<>();
        scores.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Score>>comparingLong(
                                entry -> -entry.getValue().gold())
                        .thenComparing(Map.Entry::getKey))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(sorted);
    }
}
