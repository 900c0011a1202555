package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import java.util.List;

/** One direction of one recurrent layer. It advances many sentences together, so each step is a matrix product. */
final class Recurrent {
    final Linear input;
    final Linear state;

    private final Cell cell;
    private final int layer;
    private final int index;
    private final boolean reversed;

    Recurrent(Shape shape, int layer, int direction, int inputs, Parameter.Source source) {
        this.cell = shape.cell();
        this.layer = layer;
        this.index = layer * shape.directions() + direction;
        this.reversed = direction == 1;
        String name = "layer " + (layer + 1) + (reversed ? " backward" : " forward");
        input = new Linear(name + " input", inputs, cell.gates() * shape.hidden(), source);
        state = new Linear(name + " state", shape.hidden(), cell.gates() * shape.hidden(), source);
    }

    /** The first gate of an LSTM or GRU decides what is kept. It starts at 0.73 (Jozefowicz et al. 2015). */
    void favourRemembering() {
        if (cell != Cell.ELMAN) {
            Arrays.fill(input.bias(), 0, input.bias().length / cell.gates(), 0.5f);
        }
    }

    /** Computes the input's share of the gates, for the tokens in [from, to). */
    void project(Token[] tokens, int from, int to, RowPairs rows) {
        rows.clear();
        for (int i = from; i < to; i++) {
            rows.add(tokens[i].inputs[layer], tokens[i].steps[index].gates);
        }
        input.forward(rows);
    }

    /** Runs through the sentences in [from, to); {@code edge} is the state of zeros before a sentence. */
    void forward(Batch batch, int from, int to, Step edge, RowPairs rows) {
        int longest = longest(batch, from, to);
        for (int time = 0; time < longest; time++) {
            rows.clear();
            for (int s = from; s < to; s++) {
                if (time < batch.length(s)) {
                    Step step = step(batch, s, time);
                    if (time == 0) {
                        // Without the bias too, so the layer can tell the first word from one after a zero output.
                        Arrays.fill(step.recurrent, 0);
                    } else {
                        rows.add(step(batch, s, time - 1).output, step.recurrent);
                    }
                }
            }
            state.forward(rows);
            for (int s = from; s < to; s++) {
                if (time < batch.length(s)) {
                    cell.forward(time == 0 ? edge : step(batch, s, time - 1), step(batch, s, time));
                }
            }
        }
    }

    /** Backpropagates through time from the derivatives by the outputs, and adds to those by the inputs. */
    void backward(Batch batch, int from, int to, Step edge, RowPairs rows) {
        for (int time = longest(batch, from, to) - 1; time >= 0; time--) {
            rows.clear();
            for (int s = from; s < to; s++) {
                if (time < batch.length(s)) {
                    Step step = step(batch, s, time);
                    Step previous = time == 0 ? edge : step(batch, s, time - 1);
                    cell.backward(previous, step);
                    if (time > 0) {
                        rows.add(step.dRecurrent, previous.dOutput);
                    }
                }
            }
            state.backward(rows);
        }
        rows.clear();
        for (int i = batch.start(from); i < batch.start(to); i++) {
            rows.add(batch.token(i).steps[index].dGates, batch.token(i).dInputs[layer]);
        }
        input.backward(rows);
    }

    void addGradientTasks(Batch batch, List<Runnable> tasks) {
        RowPairs inputs = new RowPairs();
        RowPairs states = new RowPairs();
        for (int i = 0; i < batch.start(batch.sentences()); i++) {
            inputs.add(batch.token(i).inputs[layer], batch.token(i).steps[index].dGates);
        }
        for (int s = 0; s < batch.sentences(); s++) {
            for (int time = 1; time < batch.length(s); time++) {
                states.add(step(batch, s, time - 1).output, step(batch, s, time).dRecurrent);
            }
        }
        input.addGradientTasks(inputs, tasks);
        state.addGradientTasks(states, tasks);
    }

    private Step step(Batch batch, int sentence, int time) {
        return batch.token(reversed ? batch.start(sentence + 1) - 1 - time : batch.start(sentence) + time).steps[index];
    }

    private static int longest(Batch batch, int from, int to) {
        int longest = 0;
        for (int s = from; s < to; s++) {
            longest = Math.max(longest, batch.length(s));
        }
        return longest;
    }
}
