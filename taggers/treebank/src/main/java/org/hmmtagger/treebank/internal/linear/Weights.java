package org.hmmtagger.treebank.internal.linear;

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

    /** An open hash table, at most half full. A slot has a key above 1 + the start of its row, or is 0. */
    private final long[] slots;

    Weights(int[] keys, int[] cells) {
        this.keys = keys;
        this.cells = cells;
        slots = new long[4 * Integer.highestOneBit(keys.length | 1)];
        int at = 0;
        for (int key : keys) {
            int slot = key & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = ((long) key << Integer.SIZE) | (at + 1);
            while ((cells[at] & LAST) == 0) {
                at++;
            }
            at++;
        }
    }

    static int cell(int trait, int weight) {
        return (trait << TRAIT_SHIFT) | (Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, weight)) & 0xFF);
    }

    static int endingRow(int cell) {
        return cell | LAST;
    }

    /**
     * Leaves in {@code features.found} the first cell of each feature's row above the start of that row, and returns how
     * many have one. Nearly all the time goes to waiting for memory, so the reads come in loops without a branch, where
     * they overlap.
     */
    private int findRows(Features features) {
        int[] wanted = features.keys;
        long[] found = features.found;
        int mask = slots.length - 1;
        for (int i = 0; i < features.size; i++) {
            found[i] = slots[wanted[i] & mask];
        }
        int count = 0;
        for (int i = 0; i < features.size; i++) {
            long slot = found[i];
            for (int next = wanted[i]; slot != 0 && (int) (slot >>> Integer.SIZE) != wanted[i]; ) {
                slot = slots[++next & mask];
            }
            found[count] = (int) slot - 1L;
            count += slot == 0 ? 0 : 1;
        }
        for (int i = 0; i < count; i++) {
            found[i] |= (long) cells[(int) found[i]] << Integer.SIZE;
        }
        return count;
    }

    /** Adds to each trait's score what the features give it. */
    public void addTo(int[] traitScores, Features features) {
        for (int i = findRows(features) - 1; i >= 0; i--) {
            int at = (int) features.found[i];
            int cell = (int) (features.found[i] >>> Integer.SIZE);
            traitScores[cell >>> TRAIT_SHIFT] += (byte) cell;
            while ((cell & LAST) == 0) {
                cell = cells[++at];
                traitScores[cell >>> TRAIT_SHIFT] += (byte) cell;
            }
        }
    }

    /** Decides a question that was learned by {@link Softmax#add(Features, boolean)}. */
    public boolean accepts(Features features) {
        int score = 0;
        for (int i = findRows(features) - 1; i >= 0; i--) {
            score += (byte) (features.found[i] >>> Integer.SIZE);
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
        if (features.traitScores.length < traits) {
            features.traitScores = new int[traits];
        }
        int[] traitScores = features.traitScores;
        // The scores of the other traits are never read.
        for (int[] candidate : candidates) {
            for (int trait : candidate) {
                traitScores[trait] = 0;
            }
        }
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
