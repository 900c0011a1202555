package org.hmmtagger.neural.internal.network;

import java.util.SplittableRandom;

/** Zeroes a share of each layer's inputs in training, and scales the rest up so that tagging needs no change. */
public final class Dropout {
    /** The factor for each value of a random byte. */
    private final float[] factors = new float[256];

    public Dropout(double rate) {
        int dropped = (int) Math.round(rate * factors.length);
        for (int i = dropped; i < factors.length; i++) {
            factors[i] = factors.length / (float) (factors.length - dropped);
        }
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
    }
}
