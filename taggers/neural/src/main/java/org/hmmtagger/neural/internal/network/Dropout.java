package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Zeroes a share of each layer's inputs in training, and scales the rest up so that tagging needs no change. Now and
 * then it also hides one part of a word's vector, so that no part leans on another, or all of it, so that the network
 * learns what the context says.
 */
public final class Dropout {
    /** How often a part, and how often the whole word, is hidden, relative to the rate for single inputs. */
    private static final double PART_SHARE = 0.6;

    private static final double WORD_SHARE = 0.12;

    private final double rate;
    private final int[] partBounds;

    /** The factor for each value of a random byte. */
    private final float[] factors = new float[256];

    public Dropout(Network network, double rate) {
        this.rate = rate;
        partBounds = network.encoder.partBounds();
        int dropped = (int) Math.round(rate * factors.length);
        Arrays.fill(factors, dropped, factors.length, factors.length / (float) (factors.length - dropped));
    }

    /** Chooses what a token loses in its next pass. */
    public void draw(Token token, SplittableRandom random) {
        for (float[] mask : token.masks) {
            long bytes = 0;
            for (int j = 0; j < mask.length; j++) {
                bytes = j % Long.BYTES == 0 ? random.nextLong() : bytes >>> Byte.SIZE;
                mask[j] = factors[(int) bytes & 0xff];
            }
        }
        boolean hidesWord = random.nextDouble() < WORD_SHARE * rate;
        for (int part = 1; part < partBounds.length; part++) {
            if (hidesWord || random.nextDouble() < PART_SHARE * rate) {
                Arrays.fill(token.masks[0], partBounds[part - 1], partBounds[part], 0);
            }
        }
    }
}
