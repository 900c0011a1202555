package org.hmmtagger.decode.internal.tagger;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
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

    private static final int MAX_LENGTH = 0x7FFF;

    /** The bit of a length that says that the next word has the same hash. */
    private static final int SAME_HASH_NEXT = 0x8000;

    final char[] cells;
    final char[] stateTags;
    private final PerfectHash starts;
    private final int words;

    private Lexicon(int words, PerfectHash starts, char[] cells, char[] stateTags) {
        this.words = words;
        this.starts = starts;
        this.cells = cells;
        this.stateTags = stateTags;
    }

    /** Returns the listing of a spelling, or {@link #ABSENT}. */
    int find(String word) {
        int length = word.length();
        for (int at = starts.get(word.hashCode()); at != 0; at = nextOfSameHash(at)) {
            if ((cells[at - 1] & MAX_LENGTH) == length) {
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
        return find(chars, from, to, hash);
    }

    /** Returns the listing of a range of characters whose hash is known, or {@link #ABSENT}. */
    int find(char[] chars, int from, int to, int hash) {
        int length = to - from;
        for (int at = starts.get(hash); at != 0; at = nextOfSameHash(at)) {
            if ((cells[at - 1] & MAX_LENGTH) == length && Arrays.equals(cells, at, at + length, chars, from, to)) {
                return at + length;
            }
        }
        return ABSENT;
    }

    private int nextOfSameHash(int at) {
        int listing = at + (cells[at - 1] & MAX_LENGTH);
        return (cells[at - 1] & SAME_HASH_NEXT) == 0 ? 0 : listing + Listing.cells(Listing.size(cells, listing)) + 1;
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
        starts.writeTo(out);
        out.writeChars(cells);
        out.writeChars(stateTags);
    }

    static Lexicon read(ModelInput in, int tags) {
        Lexicon lexicon = new Lexicon(in.readInt(), PerfectHash.read(in), in.readChars(), in.readChars());
        char[] stateTags = lexicon.stateTags;
        boolean valid = true;
        for (int state = 0; state < stateTags.length; state++) {
            valid &= stateTags[state] < tags;
        }
        in.require(valid, "tag of a state");
        return lexicon;
    }

    /** Collects distinct spellings; the commonest should come first, so that they share cache lines. */
    public static final class Builder {
        private final Int2ObjectLinkedOpenHashMap<StringBuilder> byHash = new Int2ObjectLinkedOpenHashMap<>();
        private int words;

        /** Adds a spelling with the listing at the start of an array. One too long to store stays unknown. */
        public void add(String spelling, boolean seen, char[] listing) {
            if (spelling.length() > MAX_LENGTH) {
                return;
            }
            words += seen ? 1 : 0;
            StringBuilder sameHash = byHash.get(spelling.hashCode());
            StringBuilder entry = new StringBuilder(spelling.length() + 16)
                    .append((char) (spelling.length() | (sameHash == null ? 0 : SAME_HASH_NEXT)))
                    .append(spelling)
                    .append((char) (seen ? listing[0] : listing[0] | Listing.UNSEEN))
                    .append(listing, 1, 2 * Listing.size(listing, 0));
            byHash.put(spelling.hashCode(), sameHash == null ? entry : entry.append(sameHash));
        }

        /** Returns the lexicon, given the tag of each state that its listings name. */
        public Lexicon build(char[] stateTags) {
            StringBuilder cells = new StringBuilder();
            int[] starts = new int[byHash.size()];
            int next = 0;
            for (StringBuilder entries : byHash.values()) {
                starts[next++] = cells.length() + 1;
                cells.append(entries);
            }
            PerfectHash table = PerfectHash.of(byHash.keySet().toIntArray(), starts);
            return new Lexicon(words, table, cells.toString().toCharArray(), stateTags);
        }
    }
}
