package org.hmmtagger.decode.internal.tagger;

/**
 * The layout of one word's candidates in a char array: a header, then for each candidate its state and a cell with its
 * cost (low byte) and the square root of its share of the word's occurrences (high byte, 255 for all). Seen tags come
 * first, the commonest leading.
 */
public final class Listing {
    /** The most candidates that a listing can list. */
    public static final int MAX_CANDIDATES = 0x7FF;

    /** The header bit of a word that only a word list had. Its shares are guessed. */
    public static final int LISTED = 0x800;

    /** The header bit of a normal form that was never spelled that way in training. */
    static final int UNSEEN = 0x8000;

    private Listing() {}

    /** Returns the number of cells of a listing. */
    public static int cells(int candidates) {
        return 1 + 2 * candidates;
    }

    /** Writes the header of a listing that starts at cell 0. */
    public static void setHeader(char[] cells, int candidates, int shape) {
        cells[0] = (char) (candidates | shape << 12);
    }

    /** Writes a candidate of a listing that starts at cell 0. */
    public static void set(char[] cells, int candidate, int state, int cost, double share) {
        int root = share == 0 ? 0 : Math.max(1, (int) (255 * Math.sqrt(share) + 0.5));
        cells[1 + 2 * candidate] = (char) state;
        cells[2 + 2 * candidate] = (char) (cost | root << 8);
    }

    /** Returns the number of candidates. */
    public static int size(char[] cells, int listing) {
        return cells[listing] & MAX_CANDIDATES;
    }

    static int shape(char[] cells, int listing) {
        return cells[listing] >> 12 & 7;
    }

    static int state(char[] cells, int listing, int candidate) {
        return cells[listing + 1 + 2 * candidate];
    }

    static int costCell(int listing, int candidate) {
        return listing + 2 + 2 * candidate;
    }

    static int cost(char[] cells, int listing, int candidate) {
        return cells[costCell(listing, candidate)] & 0xFF;
    }

    static int rootShare(char[] cells, int listing, int candidate) {
        return cells[costCell(listing, candidate)] >> 8;
    }

    static double share(char[] cells, int listing, int candidate) {
        double root = rootShare(cells, listing, candidate) / 255.0;
        return root * root;
    }
}
