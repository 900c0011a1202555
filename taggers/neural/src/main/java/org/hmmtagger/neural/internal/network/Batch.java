package org.hmmtagger.neural.internal.network;

import java.util.Arrays;

/** Sentences of tokens, end to end and without padding. Grow-only. */
public final class Batch {
    private final Network network;
    private final boolean training;
    private Token[] tokens = new Token[0];
    private int[] starts = new int[2];
    private int sentences;

    public Batch(Network network, boolean training) {
        this.network = network;
        this.training = training;
    }

    public void clear() {
        sentences = 0;
    }

    /** Appends a sentence, whose tokens hold stale values. */
    public void add(int length) {
        if (sentences + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        int end = starts[sentences] + length;
        starts[++sentences] = end;
        int made = tokens.length;
        if (end > made) {
            tokens = Arrays.copyOf(tokens, end);
            for (int i = made; i < end; i++) {
                tokens[i] = new Token(network, training);
            }
        }
    }

    public int sentences() {
        return sentences;
    }

    /** Returns the index of a sentence's first token; for {@link #sentences()}, the number of tokens. */
    public int start(int sentence) {
        return starts[sentence];
    }

    public int length(int sentence) {
        return starts[sentence + 1] - starts[sentence];
    }

    public Token token(int index) {
        return tokens[index];
    }

    Token[] tokens() {
        return tokens;
    }
}
