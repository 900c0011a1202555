package org.hmmtagger.core;

import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/** A trained model that gives each word of a sentence a tag. Immutable and safe to share between threads. */
public interface Tagger extends Part {
    /** Returns the name of the method, under which a {@link org.hmmtagger.core.method.Loader} reads it back. */
    @Override
    String method();

    /** Returns the tags that it can give. */
    Vocabulary tagSet();

    /** Tells whether a word, spelled this way, was in the training data. */
    boolean knows(String word);

    /** Returns a workspace for one thread. Reusing it across sentences is the fast way to tag. */
    Session newSession();

    /** Writes everything that the method's loader needs. */
    @Override
    void writeTo(ModelOutput out);

    /** Returns the sentence with its best tags. */
    default Sentence tag(Sentence sentence) {
        int[] tagIds = new int[sentence.size()];
        newSession().tag(sentence, tagIds);
        return sentence.withTags(tagSet(), tagIds);
    }

    /** Tells whether its tags were induced from untagged words, so that their names mean nothing to a corpus. */
    default boolean isInduced() {
        return false;
    }

    /** Returns the lexicon that it was trained with and keeps, or null. */
    default @Nullable Lexicon lexicon() {
        return null;
    }

    /** Returns the most-frequent-tag tagger of the same training data, or null if the model does not keep it. */
    default @Nullable Tagger baseline() {
        return null;
    }

    /** Returns lines that show a person what the model holds, such as its sizes, strongest features or rules. */
    @Override
    default List<String> describe() {
        return List.of();
    }

    /**
     * Returns the empty string, unless {@link #describe} is source text that can be edited and loaded again. Then it
     * returns what must start any line that is printed with it, such as {@code "# "}.
     */
    default String commentPrefix() {
        return "";
    }

    /**
     * Tells whether it decodes only what {@link org.hmmtagger.core.lattice.SpanTags#of} its tag set allows. The tag set
     * cannot tell: a model of IOB1 has the tags of BIO, and is not restricted.
     */
    default boolean keepsSpansValid() {
        return false;
    }

    /** Returns for each word a short note on why it has its candidates or its tag; a note may be empty. */
    default List<String> explain(Sentence sentence) {
        return Collections.nCopies(sentence.size(), "");
    }

    /** Grow-only scratch space for tagging. Not safe to share between threads. */
    interface Session {
        /** Writes the ids of the best tags into the first {@code sentence.size()} cells of {@code tagIds}. */
        void tag(Sentence sentence, int[] tagIds);

        /**
         * Returns the taggings that the model considers and the constraints allow, labelled with tag ids. A word whose
         * usual candidates are all forbidden gets the allowed tags instead. The lattice is valid until this session is
         * next used.
         *
         * @throws IllegalArgumentException if the constraints name a position past the end or an unknown tag
         */
        Lattice lattice(Sentence sentence, Constraints constraints);
    }
}
