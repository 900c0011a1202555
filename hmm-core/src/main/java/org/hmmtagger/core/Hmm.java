package org.hmmtagger.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * A first-order hidden Markov model over discrete symbols. Immutable and safe to share between threads. With an end
 * state, a state's transitions and its probability of ending sum to 1, and the model also says how long sequences are.
 */
public final class Hmm {
    /** The id of a symbol that was not observed. Every state emits it with weight 1. */
    public static final int MISSING = Integer.MIN_VALUE;

    /** How far a row's sum may be from 1, which lets through figures rounded to seven places. */
    private static final double TOLERANCE = 1e-6;

    private final Vocabulary states;
    private final Vocabulary symbols;
    private final double[] start;
    private final double[][] transition;
    private final double @Nullable [] end;
    private final Emissions emissions;
    private final boolean normalized;
    private final Transitions transitions;

    private Hmm(Builder builder, boolean normalized) {
        states = builder.states;
        symbols = builder.symbols;
        this.normalized = normalized;
        if (states.size() == 0 || symbols.size() == 0) {
            throw new BadInputException("a model needs at least one state and one symbol");
        }
        start = checked("start", builder.start, states, "state").clone();
        end = builder.end == null
                ? null
                : checked("end", builder.end, states, "state").clone();
        transition = checked("transition", builder.transition, states, "state").clone();
        Arrays.setAll(transition, from -> transition[from].clone());
        double[][] emission = checked("emission", builder.emission, symbols, "symbol");
        if (normalized) {
            requireDistribution("start", start, 0);
            for (int state = 0; state < states.size(); state++) {
                String moves = rowName("transition", state) + (end == null ? "" : " with its end");
                requireDistribution(moves, transition[state], end == null ? 0 : end[state]);
                requireDistribution(rowName("emission", state), emission[state], 0);
            }
        }
        emissions = new Emissions(emission);
        double[][] between = new double[states.size()][];
        Arrays.setAll(between, from -> Emissions.logs(transition[from]));
        double[] logEnd = end == null ? new double[states.size()] : Emissions.logs(end);
        transitions = Transitions.ofLogScores(Emissions.logs(start), between, logEnd);
    }

    /** Starts a model with these states and symbols. */
    public static Builder builder(Vocabulary states, Vocabulary symbols) {
        return new Builder(states, symbols);
    }

    /** Returns the hidden states. */
    public Vocabulary states() {
        return states;
    }

    /** Returns the alphabet. */
    public Vocabulary symbols() {
        return symbols;
    }

    /** Returns the probability of starting in a state (π). */
    public double start(int state) {
        return start[state];
    }

    /** Returns the probability of one state following another (a). */
    public double transition(int from, int to) {
        return transition[from][to];
    }

    /** Returns the probability that a state emits a symbol (b). */
    public double emission(int state, int symbol) {
        return emissions.weight(state, symbol);
    }

    /** Returns the probability of each symbol, given that of each state, such as a row of a forecast. */
    public double[] symbolProbabilities(double[] stateProbabilities) {
        if (stateProbabilities.length != states.size()) {
            throw new IllegalArgumentException(
                    stateProbabilities.length + " probabilities for " + states.size() + " states");
        }
        double[] sums = new double[symbols.size()];
        for (int symbol = 0; symbol < sums.length; symbol++) {
            for (int state = 0; state < states.size(); state++) {
                sums[symbol] += stateProbabilities[state] * emission(state, symbol);
            }
        }
        return sums;
    }

    /** Returns how many steps a stay in a state lasts on average: 1 / (1 − a(state, state)), which may be infinite. */
    public double meanDuration(int state) {
        return 1 / Math.max(0, 1 - transition(state, state));
    }

    /** Tells whether the model has an end state. */
    public boolean hasEnd() {
        return end != null;
    }

    /** Returns the factor for ending in a state: its probability of ending, or 1 in a model with no end state. */
    public double end(int state) {
        return end == null ? 1 : end[state];
    }

    /** Tells whether the numbers are probabilities, as opposed to weights whose rows may have any sum. */
    public boolean isNormalized() {
        return normalized;
    }

    /** Returns the start, transition and end scores, for a lattice with emissions of your own. */
    public Transitions transitions() {
        return transitions;
    }

    /**
     * Returns the ids of symbols.
     *
     * @throws BadInputException if one is not in the alphabet, naming it and its position, counted from 1
     */
    public int[] encode(List<String> sequence) {
        int[] ids = new int[sequence.size()];
        int position = 0;
        for (String symbol : sequence) {
            ids[position] = symbols.id(symbol);
            if (ids[position++] < 0) {
                throw new BadInputException(
                        "symbol '" + symbol + "' at position " + position + " is not in the model's alphabet");
            }
        }
        return ids;
    }

    /** Returns the state paths of a sequence of symbols, which are checked as by {@link #encode}. */
    public DenseLattice lattice(List<String> sequence) {
        return lattice(encode(sequence));
    }

    /** Returns the state paths of symbol ids, of which any may be {@link #MISSING}. The lattice is a view of the array. */
    public DenseLattice lattice(int[] sequence) {
        for (int position = 0; position < sequence.length; position++) {
            if ((sequence[position] < 0 && sequence[position] != MISSING) || sequence[position] >= symbols.size()) {
                throw new BadInputException("symbol id " + sequence[position] + " at position " + (position + 1)
                        + " is not in the model's alphabet");
            }
        }
        return emissions.lattice(transitions, sequence);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hmm that
                && normalized == that.normalized
                && states.equals(that.states)
                && symbols.equals(that.symbols)
                && Arrays.equals(start, that.start)
                && Arrays.equals(end, that.end)
                && Arrays.deepEquals(transition, that.transition)
                && emissions.hasSameWeights(that.emissions);
    }

    @Override
    public int hashCode() {
        return 31 * states.hashCode() + Arrays.deepHashCode(transition);
    }

    @Override
    public String toString() {
        return "HMM of " + states.size() + " states and " + symbols.size() + " symbols";
    }

    private String rowName(String table, int state) {
        return table + " row '" + states.name(state) + "'";
    }

    private double[][] checked(String table, double @Nullable [][] rows, Vocabulary columns, String kind) {
        if (rows == null) {
            throw new BadInputException(table + " is missing");
        }
        if (rows.length != states.size()) {
            throw new BadInputException(
                    table + " has " + rows.length + " rows but needs " + states.size() + ", one for each state");
        }
        for (int state = 0; state < rows.length; state++) {
            checked(rowName(table, state), rows[state], columns, kind);
        }
        return rows;
    }

    private static double[] checked(String name, double @Nullable [] row, Vocabulary columns, String kind) {
        if (row == null) {
            throw new BadInputException(name + " is missing");
        }
        if (row.length != columns.size()) {
            throw new BadInputException(
                    name + " has " + row.length + " numbers but needs " + columns.size() + ", one for each " + kind);
        }
        for (int i = 0; i < row.length; i++) {
            if (!(row[i] >= 0 && row[i] <= Double.MAX_VALUE)) {
                throw new BadInputException(name + " has " + row[i] + " for '" + columns.name(i)
                        + "', but numbers must be finite and not negative");
            }
        }
        return row;
    }

    private static void requireDistribution(String name, double[] row, double rest) {
        double sum = rest;
        for (double value : row) {
            sum += value;
        }
        if (Math.abs(sum - 1) > TOLERANCE) {
            String shown = Double.isFinite(sum)
                    ? new BigDecimal(sum, new MathContext(9))
                            .stripTrailingZeros()
                            .toPlainString()
                    : "infinity";
            throw new BadInputException(name + " sums to " + shown + ", not 1");
        }
    }

    /** Collects a model's tables, which are checked and copied when it is built. */
    public static final class Builder {
        private final Vocabulary states;
        private final Vocabulary symbols;
        private double @Nullable [] start;
        private double @Nullable [][] transition;
        private double @Nullable [][] emission;
        private double @Nullable [] end;

        private Builder(Vocabulary states, Vocabulary symbols) {
            this.states = states;
            this.symbols = symbols;
        }

        /** Sets the probability of starting in each state. */
        public Builder start(double... start) {
            this.start = start;
            return this;
        }

        /** Sets the transitions, a row for each from-state. */
        public Builder transition(double[][] transition) {
            this.transition = transition;
            return this;
        }

        /** Sets the emissions, a row for each state. */
        public Builder emission(double[][] emission) {
            this.emission = emission;
            return this;
        }

        /** Gives the model an end state, with the probability of ending after each state. */
        public Builder end(double... end) {
            this.end = end;
            return this;
        }

        /**
         * Takes the numbers as probabilities.
         *
         * @throws BadInputException if a table is missing or of the wrong size, or a row is no distribution, naming it
         */
        public Hmm build() {
            return new Hmm(this, true);
        }

        /** Takes the numbers as weights, whose rows may have any sum, as in an excerpt from a larger model. */
        public Hmm buildFromWeights() {
            return new Hmm(this, false);
        }
    }
}
