package org.hmmtagger.core;

import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A step that adds layers to tagged sentences. One that is a {@link Part} of a model runs whenever that model does; one
 * that needs no data can be provided as a service, and is then found by its name. Immutable and safe to share between
 * threads.
 */
public interface Stage {
    /** Returns the name that users choose it by. */
    String name();

    /** Returns the layers that a sentence must have first. */
    Set<String> needs();

    /** Returns the layers that it adds. */
    Set<String> gives();

    /** Returns one thread's workspace, which returns each sentence with the layers added and the same words. */
    UnaryOperator<Sentence> newSession();
}
