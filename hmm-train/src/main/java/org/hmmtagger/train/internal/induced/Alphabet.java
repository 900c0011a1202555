package org.hmmtagger.train.internal.induced;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
            Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
            left.forEach(spelling -> counts.addTo(spelling.descriptions.at(level), spelling.count));
            int least = level == 0
                    ? Math.min(leastCount, medianTokenCount(counts.values().toIntArray()))
                    : LEAST_POOL;
            counts.keySet().stream()
                    .filter(description -> counts.getInt(description) >= least)
                    .forEach(symbols::add);
            left.removeIf(spelling -> symbols.contains(spelling.descriptions.at(level)));
        }
        return Vocabulary.of(symbols);
    }

    private static List<Spelling> spellings(List<Sentence> corpus) {
        Object2IntOpenHashMap<String> first = new Object2IntOpenHashMap<>();
        Object2IntOpenHashMap<String> later = new Object2IntOpenHashMap<>();
        for (Sentence sentence : corpus) {
            for (int t = 0; t < sentence.size(); t++) {
                (t == 0 ? first : later).addTo(sentence.word(t), 1);
            }
        }
        List<Spelling> spellings = new ArrayList<>();
        first.forEach((word, count) -> spellings.add(new Spelling(new Descriptions(word, true), count)));
        later.forEach((word, count) -> spellings.add(new Spelling(new Descriptions(word, false), count)));
        return spellings;
    }

    /** Returns the greatest count such that the words seen at least that often are half the tokens. */
    private static int medianTokenCount(int[] counts) {
        Arrays.sort(counts);
        long wanted = (Arrays.stream(counts).asLongStream().sum() + 1) / 2;
        int word = counts.length;
        while (wanted > 0) {
            wanted -= counts[--word];
        }
        return counts[word];
    }
}
