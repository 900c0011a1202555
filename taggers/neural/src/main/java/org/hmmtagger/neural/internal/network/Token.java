package org.hmmtagger.neural.internal.network;

import org.hmmtagger.neural.internal.words.Word;

/** All that a network computes at one word. A name that starts with d is the loss's derivative by that value. */
public final class Token {
    /** The input of each recurrent layer, and last that of the output layer. */
    final float[][] inputs;

    final float[][] dInputs;

    /** What dropout multiplies each input by. */
    final float[][] masks;

    /** By layer, then direction. */
    final Step[] steps;

    /** Where in the word each character filter matched best. */
    final int[] matches;

    final float[] scores;
    final float[] dScores;
    Word word = Word.NONE;

    Token(Network network, boolean training) {
        Shape shape = network.shape();
        inputs = new float[shape.layers() + 1][];
        dInputs = new float[inputs.length][];
        masks = new float[inputs.length][];
        for (int layer = 0; layer < inputs.length; layer++) {
            inputs[layer] = new float[network.inputWidth(layer)];
            dInputs[layer] = new float[training ? inputs[layer].length : 0];
            masks[layer] = new float[dInputs[layer].length];
        }
        steps = new Step[shape.layers() * shape.directions()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = new Step(shape.cell(), shape.hidden(), training);
        }
        matches = new int[shape.filters()];
        scores = new float[network.tags()];
        dScores = new float[training ? scores.length : 0];
    }

    public void setWord(Word word) {
        this.word = word;
    }

    /** Returns the score of each tag. */
    public float[] scores() {
        return scores;
    }

    /** Returns the first layer's gates in one direction. After {@link Pass#encode} they depend on the word alone. */
    public float[] encoding(int direction) {
        return steps[direction].gates;
    }
}
