package org.hmmtagger.train.internal.induced;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.collections.api.bag.Bag;
import org.eclipse.collections.api.bag.MutableBag;
import org.eclipse.collections.api.tuple.primitive.ObjectIntPair;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.internal.induced.Descriptions;

/** Chooses the symbols of a corpus. A rare word's few neighbours say little, so it is pooled with its look-alikes. */
final class Alphabet {
    /** How many tokens a symbol for rare words must stand for. */
    private static final int LEAST_POOL = 20;

    private record Spelling(Descriptions descriptions, int count) {}

    private Alphabet() {}

    /** A word is a symbol of its own if it occurs {@code leastCount} times, or less if half the corpus would be pooled. */
    static Vocabulary of(List<Sentence> corpus, int leastCount) {
        List<Spelling> left = spellings(corpus);
        Set<String> symbols = new TreeSet<>(Set.of(Descriptions.ANYTHING));
        for (int next = 0; next < Descriptions.LEVELS - 1; next++) {
            int level = next;
            MutableBag<String> counts = new HashBag<>();
            left.forEach(spelling -> counts.addOccurrences(spelling.descriptions.at(level), spelling.count));
            int least = level == 0 ? Math.min(leastCount, medianTokenCount(counts)) : LEAST_POOL;
            counts.selectByOccurrences(count -> count >= least)
                    .forEachWithOccurrences((name, count) -> symbols.add(name));
            left.removeIf(spelling -> symbols.contains(spelling.descriptions.at(level)));
        }
        return Vocabulary.of(symbols);
    }

    private static List<Spelling> spellings(List<Sentence> corpus) {
        MutableBag<String> first = new HashBag<>();
        MutableBag<String> later = new HashBag<>();
        for (Sentence sentence : corpus) {
            for (int t = 0; t < sentence.size(); t++) {
                (t == 0 ? first : later).add(sentence.word(t));
            }
        }
        List<Spelling> spellings = new ArrayList<>();
        first.forEachWithOccurrences((word, count) -> spellings.add(new Spelling(new Descriptions(word, true), count)));
        later.forEachWithOccurrences(
                (word, count) -> spellings.add(new Spelling(new Descriptions(word, false), count)));
        return spellings;
    }

    /** Returns the greatest count such that the words seen at least that often are half the tokens. */
    private static int medianTokenCount(Bag<String> words) {
        Iterator<ObjectIntPair<String>> commonest =
                words.topOccurrences(words.sizeDistinct()).iterator();
        int count = 0;
        for (long wanted = (words.size() + 1L) / 2; wanted > 0; wanted -= count) {
            count = commonest.next().getTwo();
        }
        return count;
    }
}
