package org.hmmtagger.train.internal.em;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.Vocabulary;

/** A model or its counts as rows that each stand for one distribution. Ending is the last cell of a transition row. */
public final class Tables {
    private static final double TOLERANCE = 1e-6;

    private final Vocabulary states;
    private final Vocabulary symbols;
    private final boolean end;
    public final double[] start;
    public final double[][] transition;
    public final double[][] emission;

    public Tables(Vocabulary states, Vocabulary symbols, boolean end) {
        if (states.size() == 0 || symbols.size() == 0) {
            throw new BadInputException("a model needs at least one state and one symbol");
        }
        this.states = states;
        this.symbols = symbols;
        this.end = end;
        start = new double[states.size()];
        transition = new double[states.size()][states.size() + (end ? 1 : 0)];
        emission = new double[states.size()][symbols.size()];
    }

    public static Tables of(Hmm model) {
        Tables tables = new Tables(model.states(), model.symbols(), model.hasEnd());
        int size = tables.start.length;
        for (int from = 0; from < size; from++) {
            tables.start[from] = model.start(from);
            for (int to = 0; to < tables.transition[from].length; to++) {
                tables.transition[from][to] = to < size ? model.transition(from, to) : model.end(from);
            }
        }
        for (int symbol = 0; symbol < model.symbols().size(); symbol++) {
            for (int state = 0; state < size; state++) {
                tables.emission[state][symbol] = model.emission(state, symbol);
            }
        }
        return tables;
    }

    /** Lays counts out as the model's rows. Without an end state, a transition row thus sums γ over t &lt; T. */
    public static Tables of(HmmCounts counts, Hmm model) {
        if (!counts.states().equals(model.states()) || !counts.symbols().equals(model.symbols())) {
            throw new IllegalArgumentException("the counts are over other states or symbols than the model");
        }
        Tables tables = new Tables(model.states(), model.symbols(), model.hasEnd());
        int size = tables.start.length;
        for (int from = 0; from < size; from++) {
            tables.start[from] = counts.start(from);
            for (int to = 0; to < tables.transition[from].length; to++) {
                tables.transition[from][to] = to < size ? counts.transition(from, to) : counts.end(from);
            }
        }
        for (int symbol = 0; symbol < model.symbols().size(); symbol++) {
            for (int state = 0; state < size; state++) {
                tables.emission[state][symbol] = counts.emission(state, symbol);
            }
        }
        return tables;
    }

    /** Returns a model of probabilities if every row is a distribution, and otherwise one of weights. */
    public Hmm toModel() {
        int size = start.length;
        double[][] between = new double[size][];
        Arrays.setAll(between, from -> Arrays.copyOf(transition[from], size));
        Hmm.Builder builder =
                Hmm.builder(states, symbols).start(start).transition(between).emission(emission);
        if (end) {
            builder.end(Arrays.stream(transition).mapToDouble(row -> row[size]).toArray());
        }
        for (double[][] table : new double[][][] {{start}, transition, emission}) {
            for (double[] row : table) {
                if (Math.abs(sum(row) - 1) > TOLERANCE) {
                    return builder.buildFromWeights();
                }
            }
        }
        return builder.build();
    }

    /** Divides a row by its sum, unless that is zero; tells whether it did. */
    public static boolean normalise(double[] row) {
        double sum = sum(row);
        if (sum == 0) {
            return false;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] /= sum;
        }
        return true;
    }

    /** Draws a positive number. A row of them, normalised, is uniform over all distributions. */
    public static double exponential(SplittableRandom random) {
        return -StrictMath.log(random.nextDouble(Double.MIN_NORMAL, 1));
    }

    static double sum(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        return sum;
    }
}
