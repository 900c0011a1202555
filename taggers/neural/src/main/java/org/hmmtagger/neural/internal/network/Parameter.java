package org.hmmtagger.neural.internal.network;

import java.util.BitSet;

/** A matrix of weights and, in training, its gradient. */
public final class Parameter {
    /** No healthy weight comes near this, and sums of weights below it cannot overflow. */
    private static final float LIMIT = 100;

    /** How a parameter is used, which decides how it starts and how it is updated. */
    public enum Kind {
        /** Multiplies a vector. */
        MATRIX,
        /** Is added to a result, and starts at zero. */
        OFFSET,
        /** Has its rows looked up, so a batch touches few of them. */
        TABLE
    }

    /** Supplies the weights of a network that is being built. */
    @FunctionalInterface
    public interface Source {
        float[][] weights(Kind kind, int rows, int columns);
    }

    private final String name;
    private final Kind kind;
    private final float[][] weights;
    private final BitSet touched = new BitSet();
    private float[][] gradient = new float[0][];

    Parameter(String name, Kind kind, int rows, int columns, Source source) {
        this.name = name;
        this.kind = kind;
        this.weights = source.weights(kind, rows, columns);
    }

    /** Tells whether all cells are numbers of a sane size. */
    public static boolean isSane(float[][] weights) {
        for (float[] row : weights) {
            for (float weight : row) {
                if (!(Math.abs(weight) <= LIMIT)) {
                    return false;
                }
            }
        }
        return true;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public float[][] weights() {
        return weights;
    }

    public float[][] gradient() {
        return gradient;
    }

    /** Returns a matrix of zeros of this parameter's size. */
    public float[][] zeros() {
        return new float[weights.length][weights[0].length];
    }

    /** Returns the first row from {@code row} on that may have a gradient, or -1. */
    public int nextTouched(int row) {
        if (kind == Kind.TABLE) {
            return touched.nextSetBit(row);
        }
        return row < weights.length ? row : -1;
    }

    /** Forgets the touched rows, once their gradients are zero again. */
    public void untouch() {
        touched.clear();
    }

    void allocateGradient() {
        gradient = zeros();
    }

    /** Returns a row of a table's gradient, to add to. */
    float[] touch(int row) {
        touched.set(row);
        return gradient[row];
    }
}
