package org.hmmtagger.crf;

import org.hmmtagger.core.Sentence;

/**
 * Features written in Java. Give one to {@link FeatureTrainer#withFunction}, or name it in a template file as
 * {@code @name}. A saved model holds only the name, so to load one the function must be registered as a service for
 * {@link java.util.ServiceLoader}. It is called from several threads, and must give the same features on every call.
 */
public interface FeatureFunction {
    /** Returns a name without spaces or {@code #}. Change it when the features change. */
    String name();

    /** Reports the features that hold at a position. It may read every word and column, but not the tags. */
    void addFeatures(Sentence sentence, int position, Sink sink);

    /** Receives features. Equal arguments mean the same feature, so there is no need to build a string. */
    interface Sink {
        /** Adds a feature that is either there or not. */
        void add(String name);

        /** Adds a feature with a value, such as a word. The value is not kept, so it may be a reused buffer. */
        void add(String name, CharSequence value);

        /** Adds a feature with a number as its value. Each number is a feature of its own. */
        void add(String name, long value);
    }
}
