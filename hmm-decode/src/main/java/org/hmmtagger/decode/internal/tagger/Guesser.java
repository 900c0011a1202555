package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * A sparse log-linear model of a rare word's tag: log P(tag | word) = bias(tag) + Σ strength · weight(clue, tag) − log Z.
 *
 * @param biases the score of each tag before any clue
 * @param runs from a clue's key to the start of its run of weights
 * @param weights runs of {@link #cell}s. Cell 0 adds nothing, and is the run of every absent clue.
 */
public record Guesser(int[] biases, PerfectHash runs, int[] weights) {
    /** Weight units in one natural-log unit. */
    public static final int WEIGHT_PER_NAT = 20;

    /** Score units in one natural-log unit. */
    public static final int SCORE_PER_NAT = WEIGHT_PER_NAT * Clues.FULL;

    /** The bit of a cell that says that its run goes on. */
    public static final int MORE = 1 << 15;

    /** Returns a weight above its tag. */
    public static int cell(int tag, int weight) {
        return weight << 16 | tag;
    }

    /** Writes the unnormalised score of each tag. */
    public void score(Clues clues, int[] scores) {
        System.arraycopy(biases, 0, scores, 0, biases.length);
        int[] starts = clues.scratch;
        // Finding all runs first lets their cache misses overlap.
        for (int clue = 0; clue < clues.size(); clue++) {
            starts[clue] = runs.get(clues.key(clue));
        }
        for (int clue = 0; clue < clues.size(); clue++) {
            int strength = clues.strength(clue);
            int at = starts[clue];
            int cell;
            do {
                cell = weights[at++];
                scores[cell & (MORE - 1)] += strength * (cell >> 16);
            } while ((cell & MORE) != 0);
        }
    }

    /** Returns what one clue adds to a tag's score. */
    int contribution(Clues clues, int clue, int tag) {
        int at = runs.get(clues.key(clue));
        while ((weights[at] & (MORE - 1)) != tag) {
            if ((weights[at++] & MORE) == 0) {
                return 0;
            }
        }
        return clues.strength(clue) * (weights[at] >> 16);
    }

    void writeTo(ModelOutput out) {
        out.writeInts(biases);
        runs.writeTo(out);
        out.writeInts(weights);
    }

    static Guesser read(ModelInput in) {
        return new Guesser(in.readInts(), PerfectHash.read(in), in.readInts());
    }
}
