package org.hmmtagger.core.method;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;

/** The service that trains one method's taggers. The same corpus and seed give the same bytes at any thread count. */
public interface Trainer {
    /** Returns the name that users choose the method by. */
    String method();

    /** Returns the settings that it reads from {@link Training}; the command line offers each as an option. */
    default List<Setting> settings() {
        return List.of();
    }

    /** Tells whether the corpus must be tagged; a method that induces its tags needs only the words. */
    default boolean needsTags() {
        return true;
    }

    /** Tells whether it takes {@link Training#lexicon()} as evidence. */
    default boolean usesLexicon() {
        return false;
    }

    /** Tells whether it has its own way to meet {@link Training#anyCase()}, and so needs no recased sentences. */
    default boolean handlesCase() {
        return false;
    }

    /** Tells whether it leaves out what matters least to meet {@link Training#maxBytes()}, as far as it can. */
    default boolean prunes() {
        return false;
    }

    /**
     * Trains on tagged sentences, iterating over them once.
     *
     * @throws org.hmmtagger.core.BadInputException if the corpus is empty or unfit
     * @throws IllegalArgumentException if a setting has a bad value, or is one that no trainer knows
     */
    Tagger train(Iterable<Sentence> corpus, Training training);

    /** Trains with the default settings. */
    default Tagger train(Iterable<Sentence> corpus) {
        return train(corpus, Training.defaults());
    }
}
