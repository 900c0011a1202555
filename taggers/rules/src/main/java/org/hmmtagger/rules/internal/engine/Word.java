package org.hmmtagger.rules.internal.engine;

import org.hmmtagger.rules.internal.lexicon.Entry;

/**
 * Everything about a word that does not depend on its context, worked out once. Its arrays are never written to.
 *
 * @param firstTag the entry's first tag, kept here to save two reads from memory
 * @param inert whether no transformation can change that tag
 * @param readings the entry's tags as a set
 * @param tests the numbers of the {@link TraitTests} that it passes
 * @param asTarget the transformations that could change this word
 * @param asPrevious those that could change the word after it
 * @param asNext those that could change the word before it
 */
record Word(
        String spelling,
        Entry entry,
        int firstTag,
        boolean inert,
        long[] readings,
        long[] tests,
        long[] asTarget,
        long[] asPrevious,
        long[] asNext) {}
