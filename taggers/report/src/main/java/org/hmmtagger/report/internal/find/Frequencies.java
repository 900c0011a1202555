package org.hmmtagger.report.internal.find;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.query.Hit;

/** Counts hits by their values for one attribute. */
public final class Frequencies {
    private final String attribute;
    private final Map<String, Long> counts = new HashMap<>();

    record Row(String value, long count) {}

    public Frequencies(String attribute) {
        this.attribute = attribute;
    }

    /** Returns what hits are counted as. Any thread may call it. */
    public List<String> keysOf(List<Hit> hits) {
        return hits.stream().map(hit -> String.join(" ", hit.values(attribute))).toList();
    }

    public void add(List<String> keys) {
        keys.forEach(key -> counts.merge(key, 1L, Long::sum));
    }

    String attribute() {
        return attribute;
    }

    /** Returns the commonest first, and equals in the order of their values. */
    List<Row> rows() {
        return counts.entrySet().stream()
                .map(entry -> new Row(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(Row::count).reversed().thenComparing(Row::value))
                .toList();
    }
}
