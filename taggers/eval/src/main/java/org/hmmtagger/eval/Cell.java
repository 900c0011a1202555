package org.hmmtagger.eval;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.api.bag.MutableBag;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.eval.Confusion.Example;

/** A cell of the confusion matrix: the tokens with one gold tag and one predicted tag. */
final class Cell {
    static final Comparator<Cell> LARGEST_FIRST = Comparator.<Cell>comparingLong(cell -> -cell.count)
            .thenComparing(cell -> cell.gold)
            .thenComparing(cell -> cell.predicted);

    private static final int EXAMPLES = 3;
    private static final int CONTEXT_WORDS = 3;

    /** Bounds the memory. A word that is often mistagged is among the first to be. */
    private static final int WORDS_KEPT = 200;

    final String gold;
    final String predicted;
    long count;
    private final MutableBag<String> words = new HashBag<>(0);
    private final Map<String, Example> examples = new HashMap<>();

    Cell(String gold, String predicted) {
        this.gold = gold;
        this.predicted = predicted;
    }

    boolean isRight() {
        return gold.equals(predicted);
    }

    void keepExample(Sentence sentence, int index) {
        String word = sentence.word(index);
        if (!examples.containsKey(word)) {
            if (examples.size() == WORDS_KEPT) {
                return;
            }
            List<String> all = sentence.words();
            String before = String.join(" ", all.subList(Math.max(0, index - CONTEXT_WORDS), index));
            String after = String.join(" ", all.subList(index + 1, Math.min(all.size(), index + 1 + CONTEXT_WORDS)));
            examples.put(word, new Example(before, word, after));
        }
        words.add(word);
    }

    Confusion toConfusion() {
        return new Confusion(
                gold,
                predicted,
                count,
                Bags.commonest(words, EXAMPLES).keySet().stream()
                        .map(examples::get)
                        .toList());
    }
}
