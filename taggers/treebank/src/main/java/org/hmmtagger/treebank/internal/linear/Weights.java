package org.hmmtagger.treebank.internal.linear;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * A sparse linear model. A candidate is a set of traits, and its score is the sum of w(feature, trait) over the features
 * of the decision and its own traits. Immutable.
 */
public final class Weights {
    /** Scores are whole numbers, so many to a nat. */
    public static final int PER_NAT = 20;

    private static final int LAST = 1 << Byte.SIZE;
    private static final int TRAIT_SHIFT = Byte.SIZE + 1;

    private final int[] keys;

    /** A row for each key. A cell holds a trait, whether it ends its row, and a weight in the lowest byte. */
    private final int[] cells;

    private final Int2IntMap rows;

    Weights(int[] keys, int[] cells) {
        this.keys = keys;
        this.cells = cells;
        int[] starts = new int[keys.length];
        for (int i = 0, row = 1; row < starts.length; i++) {
            if ((cells[i] & LAST) != 0) {
                starts[row++] = i + 1;
            }
        }
        rows = Keys.map(keys, starts);
    }

    static int cell(int trait, int weight) {
        return (trait << TRAIT_SHIFT) | (Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, weight)) & 0xFF);
    }

    static int endingRow(int cell) {
        return cell | LAST;
    }

    /** Adds to each trait's score what the features give it. */
    public void addTo(int[] traitScores, Features features) {
        for (int i = 0; i < features.size; i++) {
            int at = rows.get(features.keys[i]);
            for (int cell = at < 0 ? LAST : 0; (cell & LAST) == 0; ) {
                cell = cells[at++];
                traitScores[cell >>> TRAIT_SHIFT] += (byte) cell;
            }
        }
    }

    /** Decides a question that was learned by {@link Softmax#add(Features, boolean)}. */
    public boolean accepts(Features features) {
        int score = 0;
        for (int i = 0; i < features.size; i++) {
            int at = rows.get(features.keys[i]);
            score += at < 0 ? 0 : (byte) cells[at];
        }
        return score > 0;
    }

    public static int score(int[] traits, int[] traitScores) {
        int score = 0;
        for (int trait : traits) {
            score += traitScores[trait];
        }
        return score;
    }

    /** Returns the index of the best candidate, the first of those that tie. */
    public int best(Features features, int[][] candidates, int traits) {
        int[] traitScores = new int[traits];
        addTo(traitScores, features);
        int best = 0;
        for (int i = 1; i < candidates.length; i++) {
            best = score(candidates[i], traitScores) > score(candidates[best], traitScores) ? i : best;
        }
        return best;
    }

    public int size() {
        return cells.length;
    }

    public void writeTo(ModelOutput out) {
        out.writeInts(keys);
        out.writeInts(cells);
    }

    public static Weights read(ModelInput in, int traits) {
        int[] keys = in.readInts();
        int[] cells = in.readInts();
        int rows = 0;
        for (int cell : cells) {
            in.require(cell >>> TRAIT_SHIFT < traits, "weights");
            rows += (cell & LAST) == 0 ? 0 : 1;
        }
        in.require(rows == keys.length, "weights");
        return new Weights(keys, cells);
    }
}
