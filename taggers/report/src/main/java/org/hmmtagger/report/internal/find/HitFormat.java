package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;

/** One way to write the results of a search. Threads share it. */
public interface HitFormat {
    /** Returns what stands before the hits. */
    default String start() {
        return "";
    }

    /** Returns the hits of one sentence. */
    Utf8 hits(Entry entry, List<Hit> hits);

    /** Returns what stands after the hits. */
    default String end() {
        return "";
    }

    /** Returns a whole frequency list, in place of all the above. */
    String counts(Frequencies frequencies);
}
