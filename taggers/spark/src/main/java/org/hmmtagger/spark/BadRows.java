package org.hmmtagger.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;

/** The rows that training left out. */
public final class BadRows implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_EXAMPLES = 20;

    private final ArrayList<String> examples = new ArrayList<>();
    private long count;

    BadRows() {}

    /** Returns how many there were. */
    public long count() {
        return count;
    }

    /** Returns the partition, place and fault of up to 20 of them. */
    public List<String> examples() {
        return List.copyOf(examples);
    }

    void add(long row, RuntimeException fault) {
        if (count++ < MAX_EXAMPLES) {
            examples.add("partition " + TaskContext.getPartitionId() + ", row " + row + ": " + fault.getMessage());
        }
    }

    BadRows merge(BadRows other) {
        count += other.count;
        other.examples.stream().limit(MAX_EXAMPLES - examples.size()).forEach(examples::add);
        return this;
    }

    @Override
    public String toString() {
        return count + " bad rows" + (count == 0 ? "" : ": " + String.join("; ", examples));
    }
}
