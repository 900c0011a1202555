package org.hmmtagger.core;

import java.util.List;
import org.hmmtagger.core.method.ModelOutput;

/**
 * Something that a {@link Model} holds under a name: a tagger, a {@link Stage}, or data that those share. A
 * {@link org.hmmtagger.core.method.Loader} reads a tagger back, and a {@link org.hmmtagger.core.method.PartLoader} any
 * other part. Immutable and safe to share between threads.
 */
public interface Part {
    /** Returns the name under which its loader is found. */
    String method();

    /** Writes everything that its loader needs. */
    void writeTo(ModelOutput out);

    /** Returns the version of what {@link #writeTo} writes, from 1. Its loader must go on reading the earlier ones. */
    default int formatVersion() {
        return 1;
    }

    /** Returns lines that show a person what it holds. */
    default List<String> describe() {
        return List.of();
    }
}
