package org.hmmtagger.core;

/**
 * The sufficient statistics of an HMM: how often, or how often in expectation, sequences start in, move between and end
 * in states, and states emit symbols. Counts made apart, by threads or machines, merge. Not thread-safe.
 */
public final class HmmCounts {
    private final Vocabulary states;
    private final Vocabulary symbols;
    private final double[] start;
    private final double[][] transition;
    private final double[] end;
    private final double[][] emissionBySymbol;

    /** Starts every count at 0. */
    public HmmCounts(Vocabulary states, Vocabulary symbols) {
        this.states = states;
        this.symbols = symbols;
        start = new double[states.size()];
        transition = new double[states.size()][states.size()];
        end = new double[states.size()];
        emissionBySymbol = new double[symbols.size()][states.size()];
    }

    /** Returns the states. */
    public Vocabulary states() {
        return states;
    }

    /** Returns the alphabet. */
    public Vocabulary symbols() {
        return symbols;
    }

    /** Counts one labelled sequence, given as ids. */
    public void addSequence(int[] stateIds, int[] symbolIds) {
        if (stateIds.length != symbolIds.length) {
            throw new IllegalArgumentException(stateIds.length + " states for " + symbolIds.length + " symbols");
        }
        for (int t = 0; t < stateIds.length; t++) {
            (t == 0 ? start : transition[stateIds[t - 1]])[stateIds[t]]++;
            emissionBySymbol[symbolIds[t]][stateIds[t]]++;
        }
        if (stateIds.length > 0) {
            end[stateIds[stateIds.length - 1]]++;
        }
    }

    /** Adds to the count of sequences that start in a state. */
    public void addStart(int state, double count) {
        start[state] += count;
    }

    /** Adds to the count of one state following another. */
    public void addTransition(int from, int to, double count) {
        transition[from][to] += count;
    }

    /** Adds to the count of sequences that end in a state. */
    public void addEnd(int state, double count) {
        end[state] += count;
    }

    /** Adds to the count of a state emitting a symbol. */
    public void addEmission(int state, int symbol, double count) {
        emissionBySymbol[symbol][state] += count;
    }

    /** Adds all of another's counts, which must be over the same states and symbols. */
    public void merge(HmmCounts other) {
        if (!states.equals(other.states) || !symbols.equals(other.symbols)) {
            throw new IllegalArgumentException("counts over other states or symbols cannot be merged");
        }
        add(other.start, start);
        add(other.end, end);
        for (int from = 0; from < transition.length; from++) {
            add(other.transition[from], transition[from]);
        }
        for (int symbol = 0; symbol < emissionBySymbol.length; symbol++) {
            add(other.emissionBySymbol[symbol], emissionBySymbol[symbol]);
        }
    }

    /** Returns the count of sequences that start in a state. */
    public double start(int state) {
        return start[state];
    }

    /** Returns the count of one state following another. */
    public double transition(int from, int to) {
        return transition[from][to];
    }

    /** Returns the count of sequences that end in a state. */
    public double end(int state) {
        return end[state];
    }

    /** Returns the count of a state emitting a symbol. */
    public double emission(int state, int symbol) {
        return emissionBySymbol[symbol][state];
    }

    private static void add(double[] counts, double[] total) {
        for (int i = 0; i < total.length; i++) {
            total[i] += counts[i];
        }
    }
}
