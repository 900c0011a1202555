package org.hmmtagger.eval;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.api.bag.Bag;
import org.eclipse.collections.api.tuple.primitive.ObjectIntPair;

/** Orders counts in the same way on every run. */
final class Bags {
    private Bags() {}

    /** Returns the {@code limit} commonest items with their counts; ties go by the items' own order. */
    static Map<String, Integer> commonest(Bag<String> bag, int limit) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        bag.topOccurrences(Math.min(limit, bag.sizeDistinct()))
                .toSortedList(Comparator.<ObjectIntPair<String>>comparingInt(pair -> -pair.getTwo())
                        .thenComparing(ObjectIntPair::getOne))
                .take(limit)
                .forEach(pair -> counts.put(pair.getOne(), pair.getTwo()));
        return Collections.unmodifiableMap(counts);
    }
}
