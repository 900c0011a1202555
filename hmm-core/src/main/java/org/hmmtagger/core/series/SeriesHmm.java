package org.hmmtagger.core.series;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmSampler;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.DenseLattice;

/** A hidden Markov model whose states emit rows of numbers. Immutable and safe to share between threads. */
public final class SeriesHmm {
    private static final Vocabulary ANY_ROW = Vocabulary.of("row");

    private final Hmm chain;
    private final Vocabulary columns;
    private final Emission emission;

    private SeriesHmm(Hmm chain, Vocabulary columns, Emission emission) {
        this.chain = chain;
        this.columns = columns;
        this.emission = emission;
    }

    /** Starts the {@link #chain} of a model: set its start, transitions and any end, and build it. */
    public static Hmm.Builder chain(Vocabulary states) {
        double[][] certain = new double[states.size()][];
        Arrays.fill(certain, new double[] {1});
        return Hmm.builder(states, ANY_ROW).emission(certain);
    }

    /** Returns the start, transitions and end, as an HMM whose one symbol stands for any row. */
    public Hmm chain() {
        return chain;
    }

    /**
     * Joins a chain that {@link #chain(Vocabulary)} started and the emission that tables describe.
     *
     * @throws BadInputException if the tables do not fit the family, the states and the columns
     */
    public static SeriesHmm of(Hmm chain, Vocabulary columns, EmissionFamily family, EmissionTables tables) {
        if (!chain.symbols().equals(ANY_ROW)) {
            throw new IllegalArgumentException("the chain has symbols; start it with SeriesHmm.chain");
        }
        if (columns.size() == 0) {
            throw new BadInputException("a model needs at least one column");
        }
        Emission emission = family.read(tables, chain.states(), columns);
        List<String> known = emission.tables().keys();
        for (String key : tables.keys()) {
            if (!known.contains(key)) {
                throw new BadInputException(
                        "unknown key '" + key + "'; the keys of " + family.name() + " are " + String.join(", ", known));
            }
        }
        return new SeriesHmm(chain, columns, emission);
    }

    /** Returns the hidden states. */
    public Vocabulary states() {
        return chain.states();
    }

    /** Returns the names of the columns. */
    public Vocabulary columns() {
        return columns;
    }

    /** Returns what the states emit. */
    public Emission emission() {
        return emission;
    }

    /**
     * Returns the state paths of a series. The lattice computes densities as they are read, a stretch of rows at a time, and
     * so is for one thread. Reading a number that the family cannot emit throws {@link BadInputException}, naming its place.
     *
     * @throws BadInputException if the series has another number of columns
     */
    public DenseLattice lattice(Series series) {
        if (series.columns() != columns.size()) {
            throw new BadInputException(
                    "the series has " + series.columns() + " columns, and the model " + columns.size());
        }
        return new SeriesLattice(chain.transitions(), emission, columns, series);
    }

    /** Returns the mean of each column, given the probability of each state, such as a row of a forecast. */
    public double[] means(double[] stateProbabilities) {
        return IntStream.range(0, columns.size())
                .mapToDouble(column -> expected(stateProbabilities, state -> emission.mean(state, column)))
                .toArray();
    }

    /** Returns the variance of each column, given the probability of each state. */
    public double[] variances(double[] stateProbabilities) {
        double[] means = means(stateProbabilities);
        return IntStream.range(0, columns.size())
                .mapToDouble(column -> expected(
                        stateProbabilities,
                        state -> emission.variance(state, column)
                                + Math.pow(emission.mean(state, column) - means[column], 2)))
                .toArray();
    }

    private double expected(double[] probabilities, IntToDoubleFunction ofState) {
        if (probabilities.length != states().size()) {
            throw new IllegalArgumentException(
                    probabilities.length + " probabilities for " + states().size() + " states");
        }
        return IntStream.range(0, probabilities.length)
                .mapToDouble(state -> probabilities[state] * ofState.applyAsDouble(state))
                .sum();
    }

    /**
     * Draws rows until the end state or {@code maxLength} is reached. The same seed gives the same rows.
     *
     * @param states is told the state of each row, in order
     */
    public Series sample(int maxLength, long seed, IntConsumer states) {
        SplittableRandom random = new SplittableRandom(seed);
        Series.Builder series = Series.builder(columns.size());
        double[] row = new double[columns.size()];
        for (String name :
                new HmmSampler(chain, random.nextLong()).next(maxLength).tags()) {
            int state = chain.states().id(name);
            emission.sample(state, random, row);
            series.add(row);
            states.accept(state);
        }
        return series.build();
    }

    @Override
    public String toString() {
        return emission.family().name() + " HMM of " + states().size() + " states and " + columns.size() + " columns";
    }
}
