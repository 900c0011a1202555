package org.hmmtagger.neural.internal.words;

import java.util.Collection;
import java.util.TreeSet;
import org.eclipse.collections.api.bag.MutableBag;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.hmmtagger.core.Vocabulary;

/** Chooses what gets weights of its own. It is apart from {@link Lexicon} so that tagging loads no bags. */
public final class LexiconBuilder {
    /** An affix of fewer spellings would only stand in for the word, and defeat word dropout. */
    private static final int MIN_AFFIX_SPELLINGS = 3;

    /** Characters of fewer spellings train the unknown character. */
    private static final int MIN_CHARACTER_SPELLINGS = 2;

    private LexiconBuilder() {}

    /** Builds the lexicon of a corpus from its words. */
    public static Lexicon build(Collection<String> corpusWords, Vectors vectors) {
        TreeSet<String> spellings = new TreeSet<>(corpusWords);
        TreeSet<String> words = new TreeSet<>();
        MutableBag<String> affixes = new HashBag<>();
        MutableBag<String> characters = new HashBag<>();
        for (String spelling : spellings) {
            String normalized = Spelling.normalize(spelling);
            String folded = Spelling.fold(normalized);
            int[] codePoints = Spelling.characters(folded);
            words.add(folded);
            affixes.addAll(Spelling.affixes(normalized, codePoints));
            for (int c : codePoints) {
                characters.add(Character.toString(c));
            }
        }
        return new Lexicon(
                Vocabulary.of(spellings),
                Vocabulary.of(words),
                common(affixes, MIN_AFFIX_SPELLINGS),
                common(characters, MIN_CHARACTER_SPELLINGS),
                vectors);
    }

    private static Vocabulary common(MutableBag<String> names, int least) {
        return Vocabulary.of(
                names.selectByOccurrences(count -> count >= least).toSet().toSortedList());
    }
}
