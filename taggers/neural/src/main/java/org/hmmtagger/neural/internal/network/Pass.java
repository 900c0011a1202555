package org.hmmtagger.neural.internal.network;

import java.util.Arrays;

/** One thread's way through a network. Passes may work on different sentences of one batch at once. */
public final class Pass {
    private final Network network;
    private final Shape shape;
    private final boolean training;
    private final RowPairs rows = new RowPairs();
    private final Step edge;
    private final float[] sum;
    private final float[] response;

    /** In training, a pass applies the masks that {@link Dropout} drew. */
    public Pass(Network network, boolean training) {
        this.network = network;
        this.shape = network.shape();
        this.training = training;
        edge = new Step(shape.cell(), shape.hidden(), training);
        sum = new float[shape.embedding()];
        response = new float[shape.filters()];
    }

    /** Computes the scores of the sentences in [from, to) from their words. */
    public void forward(Batch batch, int from, int to) {
        encode(batch.tokens(), batch.start(from), batch.start(to));
        score(batch, from, to);
    }

    /** Computes what needs no context, for the tokens in [from, to): each {@link Token#encoding}. */
    public void encode(Token[] tokens, int from, int to) {
        for (int i = from; i < to; i++) {
            network.encoder.forward(tokens[i], sum, response);
            drop(tokens[i], 0);
        }
        project(0, tokens, from, to);
    }

    /** Computes the scores of the sentences in [from, to) from their tokens' encodings. */
    public void score(Batch batch, int from, int to) {
        int first = batch.start(from);
        int end = batch.start(to);
        for (int layer = 0; layer < shape.layers(); layer++) {
            if (layer > 0) {
                project(layer, batch.tokens(), first, end);
            }
            for (Recurrent direction : network.layers[layer]) {
                direction.forward(batch, from, to, edge, rows);
            }
            for (int i = first; i < end; i++) {
                joinDirections(batch.token(i), layer);
            }
        }
        rows.clear();
        for (int i = first; i < end; i++) {
            rows.add(batch.token(i).inputs[shape.layers()], batch.token(i).scores);
        }
        network.output.forward(rows);
    }

    /** Carries the derivatives by the scores of the sentences in [from, to) back to every layer's inputs. */
    public void backward(Batch batch, int from, int to) {
        int first = batch.start(from);
        int end = batch.start(to);
        rows.clear();
        for (int i = first; i < end; i++) {
            for (float[] slopes : batch.token(i).dInputs) {
                Arrays.fill(slopes, 0);
            }
            rows.add(batch.token(i).dScores, batch.token(i).dInputs[shape.layers()]);
        }
        network.output.backward(rows);
        for (int layer = shape.layers() - 1; layer >= 0; layer--) {
            for (int i = first; i < end; i++) {
                splitDirections(batch.token(i), layer);
            }
            for (Recurrent direction : network.layers[layer]) {
                direction.backward(batch, from, to, edge, rows);
            }
        }
        for (int i = first; i < end; i++) {
            Kernels.multiplyCells(batch.token(i).dInputs[0], batch.token(i).masks[0]);
        }
    }

    private void project(int layer, Token[] tokens, int from, int to) {
        for (Recurrent direction : network.layers[layer]) {
            direction.project(tokens, from, to, rows);
        }
    }

    private void joinDirections(Token token, int layer) {
        for (int direction = 0; direction < shape.directions(); direction++) {
            float[] output = token.steps[layer * shape.directions() + direction].output;
            System.arraycopy(output, 0, token.inputs[layer + 1], direction * output.length, output.length);
        }
        drop(token, layer + 1);
    }

    private void splitDirections(Token token, int layer) {
        Kernels.multiplyCells(token.dInputs[layer + 1], token.masks[layer + 1]);
        for (int direction = 0; direction < shape.directions(); direction++) {
            Step step = token.steps[layer * shape.directions() + direction];
            System.arraycopy(token.dInputs[layer + 1], direction * shape.hidden(), step.dOutput, 0, shape.hidden());
            Arrays.fill(step.dMemory, 0);
        }
    }

    private void drop(Token token, int layer) {
        if (training) {
            Kernels.multiplyCells(token.inputs[layer], token.masks[layer]);
        }
    }
}
