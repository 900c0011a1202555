package org.hmmtagger.neural.internal.network;

/**
 * What a recurrent layer computes at one word from x, the input's share of its gates, and r, the previous output's.
 * A gate is σ(z) = (1 + tanh z) / 2, the logistic function of 2z, so that one vectorised tanh serves a whole row.
 */
public enum Cell {
    /** Elman (1990): h = tanh(x + r). */
    ELMAN(1) {
        @Override
        void forward(Step previous, Step step) {
            Kernels.addScaled(step.gates, 1, step.recurrent);
            Kernels.tanh(step.gates, step.output);
        }

        @Override
        void backward(Step previous, Step step) {
            for (int j = 0; j < step.output.length; j++) {
                step.dGates[j] = step.dOutput[j] * tanhSlope(step.output[j]);
            }
        }
    },

    /** Hochreiter and Schmidhuber (1997), with a forget gate: c = σ(f) c′ + σ(i) tanh g, h = σ(o) tanh c. */
    LSTM(4) {
        @Override
        void forward(Step previous, Step step) {
            int n = step.output.length;
            float[] gates = step.gates;
            Kernels.addScaled(gates, 1, step.recurrent);
            Kernels.tanh(gates, gates);
            for (int j = 0; j < n; j++) {
                step.memory[j] = gate(gates[j]) * previous.memory[j] + gate(gates[n + j]) * gates[2 * n + j];
            }
            Kernels.tanh(step.memory, step.scratch);
            for (int j = 0; j < n; j++) {
                step.output[j] = gate(gates[3 * n + j]) * step.scratch[j];
            }
        }

        @Override
        void backward(Step previous, Step step) {
            int n = step.output.length;
            for (int j = 0; j < n; j++) {
                float forget = step.gates[j];
                float input = step.gates[n + j];
                float candidate = step.gates[2 * n + j];
                float output = step.gates[3 * n + j];
                float squashed = step.scratch[j];
                float dMemory = step.dMemory[j] + step.dOutput[j] * gate(output) * tanhSlope(squashed);
                step.dGates[j] = dMemory * previous.memory[j] * gateSlope(forget);
                step.dGates[n + j] = dMemory * candidate * gateSlope(input);
                step.dGates[2 * n + j] = dMemory * gate(input) * tanhSlope(candidate);
                step.dGates[3 * n + j] = step.dOutput[j] * squashed * gateSlope(output);
                previous.dMemory[j] = dMemory * gate(forget);
            }
        }
    },

    /** Cho et al. (2014), reset after the product: g = tanh(x + σ(s) r), h = σ(u) h′ + (1 − σ(u)) g. */
    GRU(3) {
        @Override
        void forward(Step previous, Step step) {
            int n = step.output.length;
            float[] gates = step.gates;
            float[] candidate = step.scratch;
            System.arraycopy(gates, 2 * n, candidate, 0, n);
            Kernels.addScaled(gates, 1, step.recurrent);
            Kernels.tanh(gates, gates);
            for (int j = 0; j < n; j++) {
                candidate[j] += gate(gates[n + j]) * step.recurrent[2 * n + j];
            }
            Kernels.tanh(candidate, candidate);
            for (int j = 0; j < n; j++) {
                step.output[j] = candidate[j] + gate(gates[j]) * (previous.output[j] - candidate[j]);
            }
        }

        @Override
        void backward(Step previous, Step step) {
            int n = step.output.length;
            for (int j = 0; j < n; j++) {
                float update = step.gates[j];
                float reset = step.gates[n + j];
                float candidate = step.scratch[j];
                float dCandidate = step.dOutput[j] * (1 - gate(update)) * tanhSlope(candidate);
                step.dGates[j] = step.dOutput[j] * (previous.output[j] - candidate) * gateSlope(update);
                step.dGates[n + j] = dCandidate * step.recurrent[2 * n + j] * gateSlope(reset);
                step.dGates[2 * n + j] = dCandidate;
                step.dRecurrent[2 * n + j] = dCandidate * gate(reset);
                previous.dOutput[j] += step.dOutput[j] * gate(update);
            }
            System.arraycopy(step.dGates, 0, step.dRecurrent, 0, 2 * n);
        }
    };

    private final int gates;

    Cell(int gates) {
        this.gates = gates;
    }

    /** Returns how many values it reads for each that it puts out. */
    int gates() {
        return gates;
    }

    abstract void forward(Step previous, Step step);

    /** Sets the derivatives by both shares of the gates, and passes back what bypasses them. */
    abstract void backward(Step previous, Step step);

    private static float gate(float tanh) {
        return 0.5f + 0.5f * tanh;
    }

    private static float gateSlope(float tanh) {
        return 0.5f * tanhSlope(tanh);
    }

    private static float tanhSlope(float tanh) {
        return 1 - tanh * tanh;
    }
}
