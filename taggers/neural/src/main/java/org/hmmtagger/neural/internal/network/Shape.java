package org.hmmtagger.neural.internal.network;

/**
 * The sizes of a network that do not come from the corpus.
 *
 * @param hidden outputs of a recurrent layer in each direction
 * @param embedding width of a word's embedding, and of the sum of its affixes'
 * @param filters filters of the convolution over characters
 */
public record Shape(Architecture architecture, Cell cell, int layers, int hidden, int embedding, int filters) {
    public static final int MAX_LAYERS = 4;
    public static final int MAX_WIDTH = 1024;

    public int directions() {
        return architecture == Architecture.RNN ? 1 : 2;
    }
}
