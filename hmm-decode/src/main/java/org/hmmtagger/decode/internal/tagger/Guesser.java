package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * A sparse log-linear model of a rare word's tag: log P(tag | word) = bias(tag) + Σ strength · weight(clue, tag) − log Z.
 *
 * @param biases the score of each tag before any clue
 * @param slots from a clue's key to the index of its run
 * @param tags runs of a length followed by that many tags
 * @param weights the weight beside each of those tags
 */
public record Guesser(int[] biases, int[] slots, char[] tags, byte[] weights) {
    /** Weight units in one natural-log unit. */
    public static final int WEIGHT_PER_NAT = 20;

    /** Score units in one natural-log unit. */
    public static final int SCORE_PER_NAT = WEIGHT_PER_NAT * Clues.FULL;

    /** Writes the unnormalised score of each tag. */
    public void score(Clues clues, int[] scores) {
        System.arraycopy(biases, 0, scores, 0, biases.length);
        for (int clue = 0; clue < clues.size(); clue++) {
            int run = Slots.get(slots, clues.key(clue));
            int strength = clues.strength(clue);
            // Cell 0 is the empty run of every absent clue.
            for (int i = run + tags[run]; i > run; i--) {
                scores[tags[i]] += strength * weights[i];
            }
        }
    }

    /** Returns what one clue adds to a tag's score. */
    int contribution(Clues clues, int clue, int tag) {
        int run = Slots.get(slots, clues.key(clue));
        for (int i = run + tags[run]; i > run; i--) {
            if (tags[i] == tag) {
                return clues.strength(clue) * weights[i];
            }
        }
        return 0;
    }

    void writeTo(ModelOutput out) {
        out.writeInts(biases);
        out.writeInts(slots);
        out.writeChars(tags);
        out.writeBytes(weights);
    }

    static Guesser read(ModelInput in) {
        return new Guesser(in.readInts(), in.readInts(), in.readChars(), in.readBytes());
    }
}
