package org.hmmtagger.decode.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * The training words with their candidates. Each word's length, characters and {@link Listing} lie together in one
 * array, found through {@link String#hashCode()}, so a look-up touches two places in memory. Immutable.
 */
public final class Lexicon {
    /** What a look-up returns for a word that is not listed. */
    static final int ABSENT = 0;

    final char[] cells;
    final char[] stateTags;
    private final int[] slots;
    private final int words;

    private Lexicon(int words, int[] slots, char[] cells, char[] stateTags) {
        this.words = words;
        this.slots = slots;
        this.cells = cells;
        this.stateTags = stateTags;
    }

    /** Returns the listing of a spelling, or {@link #ABSENT}. */
    int find(String word) {
        int hash = word.hashCode();
        int length = word.length();
        for (int slot = Slots.home(slots, hash); slots[slot + 1] != 0; slot += 2) {
            int at = slots[slot + 1];
            if (slots[slot] == hash && cells[at - 1] == length) {
                int i = 0;
                while (i < length && cells[at + i] == word.charAt(i)) {
                    i++;
                }
                if (i == length) {
                    return at + length;
                }
            }
        }
        return ABSENT;
    }

    /** Returns the listing of a range of characters, or {@link #ABSENT}. */
    int find(char[] chars, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + chars[i];
        }
        int length = to - from;
        for (int slot = Slots.home(slots, hash); slots[slot + 1] != 0; slot += 2) {
            int at = slots[slot + 1];
            if (slots[slot] == hash
                    && cells[at - 1] == length
                    && Arrays.equals(cells, at, at + length, chars, from, to)) {
                return at + length;
            }
        }
        return ABSENT;
    }

    /** Tells whether the word was in the training data, spelled this way. */
    boolean knows(String word) {
        try {
            int listing = find(word);
            return listing != ABSENT && (cells[listing] & Listing.UNSEEN) == 0;
        } catch (ArrayIndexOutOfBoundsException e) {
            throw HmmSession.corrupt(e);
        }
    }

    int tag(int listing, int candidate) {
        return stateTags[Listing.state(cells, listing, candidate)];
    }

    int words() {
        return words;
    }

    void writeTo(ModelOutput out) {
        out.writeInt(words);
        out.writeInts(slots);
        out.writeChars(cells);
        out.writeChars(stateTags);
    }

    static Lexicon read(ModelInput in, int tags) {
        Lexicon lexicon = new Lexicon(in.readInt(), in.readInts(), in.readChars(), in.readChars());
        char[] stateTags = lexicon.stateTags;
        boolean valid = true;
        for (int state = 0; state < stateTags.length; state++) {
            valid &= stateTags[state] < tags;
        }
        in.require(valid, "tag of a state");
        return lexicon;
    }

    /** Collects distinct spellings; the commonest should come first. */
    public static final class Builder {
        private final IntArrayList hashes = new IntArrayList();
        private final IntArrayList starts = new IntArrayList();
        private final StringBuilder cells = new StringBuilder();
        private int words;

        /** Adds a spelling with the listing at the start of an array. One too long to store stays unknown. */
        public void add(String spelling, boolean seen, char[] listing) {
            if (spelling.length() > Character.MAX_VALUE) {
                return;
            }
            words += seen ? 1 : 0;
            cells.append((char) spelling.length());
            hashes.add(spelling.hashCode());
            starts.add(cells.length());
            cells.append(spelling)
                    .append((char) (seen ? listing[0] : listing[0] | Listing.UNSEEN))
                    .append(listing, 1, 2 * Listing.size(listing, 0));
        }

        /** Returns the lexicon, given the tag of each state that its listings name. */
        public Lexicon build(char[] stateTags) {
            int[] slots = Slots.of(hashes.toIntArray(), starts.toIntArray());
            return new Lexicon(words, slots, cells.toString().toCharArray(), stateTags);
        }
    }
}
