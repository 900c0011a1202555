package org.hmmtagger.decode.internal.tagger;

import org.jspecify.annotations.Nullable;

/** The candidates of the unknown words met lately, one for each hash slot. Names and terms recur within a text. */
final class RecentGuesses {
    private static final int SLOT_BITS = 12;
    private static final int MAX_WORD_LENGTH = 40;

    final char[] cells;
    private final @Nullable String[] words = new String[1 << SLOT_BITS];
    private final int[] hashes = new int[1 << SLOT_BITS];
    private final int cellsPerWord;

    RecentGuesses(int maxCandidates) {
        cellsPerWord = Listing.cells(maxCandidates);
        cells = new char[cellsPerWord << SLOT_BITS];
    }

    private static int slot(String word) {
        return (word.hashCode() * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
    }

    /** Returns where a word's listing starts in {@link #cells}, or -1. */
    int find(String word) {
        int slot = slot(word);
        return hashes[slot] == word.hashCode() && word.equals(words[slot]) ? slot * cellsPerWord : -1;
    }

    void remember(String word, char[] listing) {
        if (word.length() <= MAX_WORD_LENGTH) {
            int slot = slot(word);
            words[slot] = word;
            hashes[slot] = word.hashCode();
            System.arraycopy(listing, 0, cells, slot * cellsPerWord, Listing.cells(Listing.size(listing, 0)));
        }
    }
}
