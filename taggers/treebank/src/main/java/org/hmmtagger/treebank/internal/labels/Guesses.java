package org.hmmtagger.treebank.internal.labels;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Votes;

/**
 * Guesses a word's label before its turn, so that the word on its left can agree with it. The guess is the commonest label
 * of the word, or else of its ending. One occurrence does not count, or in training a rare word would give itself away.
 */
final class Guesses {
    private static final int LEVELS = 5;
    private static final int FEWEST = 3;

    private final Votes votes = new Votes();

    void count(Word word, int label) {
        for (int level = 0; level < LEVELS; level++) {
            votes.add(key(word, level), label);
        }
    }

    Int2IntMap table() {
        Int2IntMap table = Keys.newMap();
        for (int key : votes.keys()) {
            if (votes.total(key) >= FEWEST) {
                table.put(key, votes.winner(key));
            }
        }
        return table;
    }

    static int of(Word word, Int2IntMap table) {
        int label = Keys.ABSENT;
        for (int level = 0; level < LEVELS && label < 0; level++) {
            label = table.get(key(word, level));
        }
        return label;
    }

    private static int key(Word word, int level) {
        int spelling =
                switch (level) {
                    case 0 -> word.lower();
                    case 1 -> word.suffix3();
                    case 2 -> word.suffix2();
                    case 3 -> word.suffix1();
                    default -> 0;
                };
        return Keys.of(level, spelling, word.given());
    }
}
