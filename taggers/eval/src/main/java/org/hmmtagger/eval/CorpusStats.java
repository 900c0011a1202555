package org.hmmtagger.eval;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.eclipse.collections.api.bag.Bag;
import org.eclipse.collections.api.bag.MutableBag;
import org.eclipse.collections.api.multimap.bag.MutableBagMultimap;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.eclipse.collections.impl.multimap.bag.HashBagMultimap;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;

/**
 * Counts the words and tags of a corpus. A type is a word as it is spelled, so case matters. Memory grows with the
 * vocabulary only. Not safe to share between threads.
 */
public final class CorpusStats {
    private static final int MOST_TAGS = 20_000;

    private final MutableBag<String> words = new HashBag<>();
    private final MutableBag<String> tags = new HashBag<>();
    private final MutableBagMultimap<String, String> tagsOfWord = new HashBagMultimap<>();
    private long sentences;
    private long tokens;
    private int longest;

    /**
     * A word that has several tags.
     *
     * @param word its spelling
     * @param tags how often it has each, the commonest first
     */
    public record Ambiguity(String word, Map<String, Integer> tags) {}

    /** Starts with no sentences. */
    public CorpusStats() {}

    /**
     * Adds a sentence, with or without tags. Words with {@link Sentence#NO_TAG} are left out.
     *
     * @throws BadInputException if there are far too many different tags, or more tokens than an {@code int} counts
     */
    public void add(Sentence sentence) {
        if (!Gold.isBlank(sentence)) {
            count(sentence.withoutUntaggedWords());
        }
    }

    private void count(Sentence sentence) {
        sentences++;
        tokens += sentence.size();
        if (tokens > Integer.MAX_VALUE) {
            throw new BadInputException("the corpus has more than the limit of " + Integer.MAX_VALUE + " tokens");
        }
        longest = Math.max(longest, sentence.size());
        words.addAll(sentence.words());
        for (int i = 0; sentence.isTagged() && i < sentence.size(); i++) {
            tags.add(sentence.tag(i));
            tagsOfWord.put(sentence.word(i), sentence.tag(i));
            requireFewTags(tags.sizeDistinct());
        }
    }

    static void requireFewTags(int count) {
        if (count > MOST_TAGS) {
            throw new BadInputException("the corpus has more than the limit of " + MOST_TAGS
                    + " different tags; are the word and tag columns swapped?");
        }
    }

    /** Returns the number of sentences. */
    public long sentences() {
        return sentences;
    }

    /** Returns the number of running words. */
    public long tokens() {
        return tokens;
    }

    /** Returns the number of different words. */
    public int types() {
        return words.sizeDistinct();
    }

    /** Returns the number of words in the longest sentence. */
    public int longestSentence() {
        return longest;
    }

    /** Returns how often each tag occurs, the commonest first. */
    public Map<String, Integer> tagCounts() {
        return Bags.commonest(tags, tags.sizeDistinct());
    }

    /** Returns the types that occur once. */
    public Share hapaxes() {
        return shareOfTypes(word -> words.occurrencesOf(word) == 1);
    }

    /** Returns the types that have more than one tag. */
    public Share ambiguousTypes() {
        return shareOfTypes(this::isAmbiguous);
    }

    /** Returns the tokens whose type has more than one tag. */
    public Share ambiguousTokens() {
        return shareOfTokens(this::isAmbiguous);
    }

    /** Returns the types that another corpus lacks. */
    public Share unknownTypes(CorpusStats other) {
        return shareOfTypes(word -> !other.words.contains(word));
    }

    /** Returns the tokens whose type another corpus lacks. */
    public Share unknownTokens(CorpusStats other) {
        return shareOfTokens(word -> !other.words.contains(word));
    }

    /** Returns the words with the most tags and, among those with equally many, the commonest. */
    public List<Ambiguity> mostAmbiguous(int limit) {
        return tagsOfWord.keysView().toList().stream()
                .filter(this::isAmbiguous)
                .sorted(Comparator.<String>comparingInt(
                                word -> -tagsOfWord.get(word).sizeDistinct())
                        .thenComparingInt(word -> -words.occurrencesOf(word))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(limit)
                .map(word -> {
                    Bag<String> own = tagsOfWord.get(word);
                    return new Ambiguity(word, Bags.commonest(own, own.sizeDistinct()));
                })
                .toList();
    }

    private boolean isAmbiguous(String word) {
        return tagsOfWord.get(word).sizeDistinct() > 1;
    }

    private Share shareOfTypes(Predicate<String> test) {
        return new Share(sumOverTypes(test, word -> 1), types());
    }

    private Share shareOfTokens(Predicate<String> test) {
        return new Share(sumOverTypes(test, words::occurrencesOf), tokens);
    }

    private long sumOverTypes(Predicate<String> test, ToLongFunction<String> weight) {
        return words.distinctView().sumOfLong(word -> test.test(word) ? weight.applyAsLong(word) : 0);
    }
}
