package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;

/**
 * The ways that a token may stand for several words. Each is an edit whose result has a tab between the words.
 *
 * @param listed twice the commonest edit of each token that was seen split, plus 1 if it was also seen whole
 * @param words how often each word was seen, up to 2
 */
record Splits(Edits edits, Int2IntMap listed, Int2IntMap words) {
    static final String BETWEEN = "\t";

    private static final int SPLIT = 0;
    private static final int ALL_KNOWN = 1;
    private static final int EDITS = 2;
    private static final int LONGEST_AFFIX = 6;

    int traitCount() {
        return EDITS + edits.size();
    }

    /** Tells whether a token in small letters was seen more than once, and never split. */
    boolean isAlwaysWhole(String lower) {
        int key = Keys.of(lower);
        return words.get(key) > 1 && !listed.containsKey(key);
    }

    /** Lists the edits to choose among for a token in small letters. The edit 0 keeps it whole. */
    void find(String lower, boolean consultsList, IntArrayList out) {
        out.clear();
        int entry = consultsList ? listed.get(Keys.of(lower)) : Keys.ABSENT;
        boolean isListed = entry >= 0 && edits.get(entry / 2).stem(lower) >= 0;
        if (!isListed || entry % 2 == 1) {
            out.add(0);
        }
        if (isListed) {
            out.add(entry / 2);
        } else {
            edits.addFitting(0, lower, out);
        }
    }

    /** @param own in training the right edit, whose words count as known only if they were seen elsewhere too */
    int[][] traits(String lower, IntArrayList ids, int own) {
        int[][] traits = new int[ids.size()][];
        for (int i = 0; i < traits.length; i++) {
            int id = ids.getInt(i);
            boolean known = true;
            for (String word : edits.get(id).apply(lower).split(BETWEEN, -1)) {
                known &= words.get(Keys.of(word)) > (id == own ? 1 : 0);
            }
            IntArrayList its = id == 0 ? IntArrayList.of(EDITS) : IntArrayList.of(SPLIT, EDITS + id);
            if (known) {
                its.add(ALL_KNOWN);
            }
            traits[i] = its.toIntArray();
        }
        return traits;
    }

    static Features features(List<String> tokens, int index, Features scratch) {
        Features out = scratch.clear();
        String token = Spelling.composed(tokens.get(index));
        int key = Spelling.key(token);
        out.add(1, 0);
        out.add(2, key);
        out.add(3, Spelling.shape(token));
        out.add(4, key, Spelling.shape(token));
        for (int length = 1; length <= LONGEST_AFFIX && length < token.length(); length++) {
            out.add(5, Spelling.suffix(token, length));
            out.add(6, Spelling.prefix(token, length));
        }
        for (int side = -1; side <= 1; side += 2) {
            int at = index + side;
            String other = at < 0 || at == tokens.size() ? "" : Spelling.composed(tokens.get(at));
            out.add(7, side, Spelling.key(other));
            out.add(8, side, Spelling.key(other), key);
            out.add(9, side, Spelling.suffix(other, 1), key);
            out.add(10, side, Spelling.suffix(other, 2), key);
            out.add(11, side, Spelling.shape(other), key);
        }
        return out;
    }
}
