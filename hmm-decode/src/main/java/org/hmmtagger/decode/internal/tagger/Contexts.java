package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * The costs of moving between states. A state is a tag, alone or joined with a shape or a frequent word. States 0 to
 * tags − 1 are the bare tags, and the next is the sentence boundary, which is also the last column of every row.
 *
 * @param width the number of tags plus one
 * @param firstWordState states from this one on belong to words
 * @param costs rows of the cost of each next tag. Row 0 is all zeros.
 * @param stateRows for each state, its row when nothing is known of the state before
 * @param corrections for each (previous tag, tag), a row of signed costs to add to a state's own row
 * @param links a row for each state, then for each shape in use, with a cell for each previous tag. Low byte: the signed
 *     cost of the word after that tag. Bit 8: there is a pair with a state of that tag. High 7 bits: how far after the
 *     state's own row lies the row for that context, or 0.
 * @param pairs from (previous state, state) to their row, or 0, above a low byte with the cost saved
 * @param shapeStates for each (shape, tag), the state of a word that has none of its own
 * @param shapeLinks for each (shape, tag), the row of links to add to a word state's, which knows no case
 */
public record Contexts(
        int width,
        int firstWordState,
        byte[] costs,
        int[] stateRows,
        char[] corrections,
        char[] links,
        PerfectHash pairs,
        char[] shapeStates,
        char[] shapeLinks) {
    /** The bit of a link that says to look for a pair. */
    public static final int HAS_PAIR = 1 << 8;

    /** The position of a link's row distance. */
    public static final int ROW_SHIFT = 9;

    /** The most contexts of one state that have rows of their own. */
    public static final int MAX_ROW_DISTANCE = 127;

    /** Returns the key of two states in {@link #pairs}. */
    public static int pairKey(int previous, int state) {
        return previous << 16 | state;
    }

    int boundary() {
        return width - 1;
    }

    int shapeState(int shape, int tag) {
        return shapeStates[shape * width + tag];
    }

    /** Returns the start of the second row of links for a candidate. A bare tag's links cost nothing. */
    int shapeLinks(int state, int shape, int tag) {
        return width * (shapeLinks[shape * width + tag] & ~((state - firstWordState) >> 31));
    }

    int link(int state, int previousTag) {
        return links[state * width + previousTag];
    }

    /** Without the flag it asks for key 0, which no pair has and whose slot stays in the cache. */
    int pair(int link, int previous, int state) {
        return pairs.get(pairKey(previous, state) & -((link & HAS_PAIR) >> 8));
    }

    /** Returns the cost of a word's state given the state before, beyond the word's own cost. */
    int linkCost(int link, int pair, int shapeLinks, int previousTag) {
        return (byte) link + (byte) links[shapeLinks + previousTag] - (pair & 0xFF);
    }

    /** Returns the start of the row of the longest context that has one. The rows of pairs come last. */
    int row(int link, int pair, int state) {
        return width * Math.max(pair >>> 8, stateRows[state] + (link >> ROW_SHIFT));
    }

    /** Returns the start of the row to add to {@link #row}, which is row 0 if that one knows the previous tag. */
    int correction(int link, int pair, int previousTag, int tag) {
        return (width * corrections[previousTag * width + tag]) & (((link >> ROW_SHIFT | pair >>> 8) - 1) >> 31);
    }

    int transitionCost(int row, int correction, int nextTag) {
        return (costs[row + nextTag] & 0xFF) + costs[correction + nextTag];
    }

    int startRow() {
        return width * stateRows[boundary()];
    }

    void writeTo(ModelOutput out) {
        out.writeInt(width);
        out.writeInt(firstWordState);
        out.writeBytes(costs);
        out.writeInts(stateRows);
        out.writeChars(corrections);
        out.writeChars(links);
        pairs.writeTo(out);
        out.writeChars(shapeStates);
        out.writeChars(shapeLinks);
    }

    static Contexts read(ModelInput in) {
        return new Contexts(
                in.readInt(),
                in.readInt(),
                in.readBytes(),
                in.readInts(),
                in.readChars(),
                in.readChars(),
                PerfectHash.read(in),
                in.readChars(),
                in.readChars());
    }
}
