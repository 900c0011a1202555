package org.hmmtagger.text;

/** A set of short words that is searched with a stretch of text, ignoring case and allocating nothing. */
final class WordList {
    /** Marks a place in an entry, as in {@code gon|na}; it is not part of the word. */
    private static final char CUT = '|';

    private static final int FILTER_BITS = 13;

    /** A bit for each entry's hash, so sparse that the processor predicts a miss. */
    private final long[] filter = new long[(1 << FILTER_BITS) / Long.SIZE];

    private final String[] words;
    private final int[] cuts;
    private final int longest;

    /** Takes words as {@link Text#folded} spells them, separated by single spaces or line breaks. */
    WordList(String list) {
        String[] entries = list.strip().replace('\n', ' ').split(" ", -1);
        words = new String[Integer.highestOneBit(entries.length) * 8];
        cuts = new int[words.length];
        int length = 0;
        for (String entry : entries) {
            int cut = entry.indexOf(CUT);
            String word = cut < 0 ? entry : entry.substring(0, cut) + entry.substring(cut + 1);
            int slot = home(word.hashCode());
            while (words[slot] != null) {
                slot = (slot + 1) & (words.length - 1);
            }
            int bit = filterBit(word.hashCode());
            filter[bit / Long.SIZE] |= 1L << bit;
            words[slot] = word;
            cuts[slot] = Math.max(cut, 0);
            length = Math.max(length, word.length());
        }
        longest = length;
    }

    boolean contains(Text text, int start, int end) {
        return cut(text, start, end) >= 0;
    }

    /** Returns the length of the entry's part before its bar, 0 if it has no bar, or -1 if there is no such entry. */
    int cut(Text text, int start, int end) {
        if (end - start > longest) {
            return -1;
        }
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + text.folded(i);
        }
        if (!mayContain(hash)) {
            return -1;
        }
        for (int slot = home(hash); words[slot] != null; slot = (slot + 1) & (words.length - 1)) {
            if (words[slot].length() == end - start && text.startsWith(start, words[slot])) {
                return cuts[slot];
            }
        }
        return -1;
    }

    /** Returns false for most words that are not in the list, given the hash code of the folded word. */
    boolean mayContain(int hash) {
        int bit = filterBit(hash);
        return (filter[bit / Long.SIZE] & (1L << bit)) != 0;
    }

    private int home(int hash) {
        return filterBit(hash) & (words.length - 1);
    }

    private static int filterBit(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - FILTER_BITS);
    }
}
