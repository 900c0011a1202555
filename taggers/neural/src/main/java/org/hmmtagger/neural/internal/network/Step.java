package org.hmmtagger.neural.internal.network;

/** One recurrent layer's values at one word. A name that starts with d is the loss's derivative by that value. */
final class Step {
    /** The input's share of the gates; the cell replaces it with the gates' activations. */
    final float[] gates;

    /** The previous output's share of the gates. */
    final float[] recurrent;

    final float[] memory;
    final float[] output;
    final float[] scratch;
    final float[] dGates;
    final float[] dRecurrent;
    final float[] dMemory;
    final float[] dOutput;

    Step(Cell cell, int size, boolean training) {
        gates = new float[cell.gates() * size];
        recurrent = new float[gates.length];
        memory = new float[size];
        output = new float[size];
        scratch = new float[size];
        dGates = new float[training ? gates.length : 0];
        // Only the GRU does more with the two shares than add them.
        dRecurrent = cell == Cell.GRU ? new float[dGates.length] : dGates;
        dMemory = new float[training ? size : 0];
        dOutput = new float[dMemory.length];
    }
}
