package org.hmmtagger.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.threads.ThreadCount;
import org.hmmtagger.train.internal.em.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Fits an HMM to sequences by expectation-maximisation (Rabiner 1989). Immutable: each {@code with} method returns a
 * copy. A zero of the starting model stays zero, priors and restarts notwithstanding, and the row of a state that the
 * data never visits stays as it was. {@link StartingModels} has models to start from.
 */
public final class BaumWelch {
    /** A fall of the objective below this share of it is put down to rounding. */
    private static final double ROUNDING = 1e-9;

    /** A table of the model. */
    public enum Table {
        /** The probabilities of starting. */
        START,
        /** The transitions, together with the probabilities of ending. */
        TRANSITION,
        /** The emissions. */
        EMISSION;

        double[][] rowsOf(Tables tables) {
            return switch (this) {
                case START -> new double[][] {tables.start};
                case TRANSITION -> tables.transition;
                case EMISSION -> tables.emission;
            };
        }
    }

    /**
     * A model on the way.
     *
     * @param restart 0 in the run from the given start, then 1, 2 and so on
     * @param number how many iterations made the model: 0 for the start of a run
     * @param model the model
     * @param logLikelihood that of the data under this model
     * @param objective the log likelihood plus the prior's term; no iteration lowers it
     */
    public record Iteration(int restart, int number, Hmm model, double logLikelihood, double objective) {}

    private final Options options;

    private BaumWelch(Options options) {
        this.options = options;
    }

    /** Returns at most 100 iterations, tolerance 1e-6, all cores, seed 1, and no restart, prior or frozen table. */
    public static BaumWelch defaults() {
        return new BaumWelch(new Options());
    }

    /** Sets the most iterations of a run. */
    public BaumWelch withIterations(int iterations) {
        require(iterations >= 0, "iterations must be at least 0, not " + iterations);
        return with(copy -> copy.iterations = iterations);
    }

    /** Sets the share of the objective that an iteration must gain for a run to go on. With 0, all iterations run. */
    public BaumWelch withTolerance(double tolerance) {
        require(tolerance >= 0, "tolerance must be at least 0, not " + tolerance);
        return with(copy -> copy.tolerance = tolerance);
    }

    /** Sets the number of threads of the E-step, which does not change the result. */
    public BaumWelch withThreads(int threads) {
        ThreadCount.check(threads);
        return with(copy -> copy.threads = threads);
    }

    /** Sets the number of further runs, from random models with the start's zeros and frozen tables. The best wins. */
    public BaumWelch withRestarts(int restarts) {
        require(restarts >= 0, "restarts must be at least 0, not " + restarts);
        return with(copy -> copy.restarts = restarts);
    }

    /** Sets the seed of the restarts. */
    public BaumWelch withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Adds a pseudo-count to every cell of a table: the mode under a Dirichlet prior of {@code pseudoCount + 1}. */
    public BaumWelch withPrior(Table table, double pseudoCount) {
        require(pseudoCount >= 0 && pseudoCount <= 1e100, "a prior must be from 0 to 1e100, not " + pseudoCount);
        return with(copy -> copy.pseudoCounts.put(table, pseudoCount));
    }

    /** Adds a pseudo-count of its own to each cell, such as the counts of a labelled corpus. They are copied. */
    public BaumWelch withPrior(HmmCounts pseudoCounts) {
        HmmCounts prior = new HmmCounts(pseudoCounts.states(), pseudoCounts.symbols());
        prior.merge(pseudoCounts);
        return with(copy -> copy.prior = prior);
    }

    /** Keeps a table as it is in the starting model. */
    public BaumWelch withFrozen(Table table) {
        return with(copy -> copy.frozen.add(table));
    }

    /** Sets who is told of each model, on the thread that called {@code fit}. */
    public BaumWelch withListener(Consumer<Iteration> listener) {
        return with(copy -> copy.listener = listener);
    }

    /**
     * Fits a model.
     *
     * @throws BadInputException if there is no data, or the start makes a sequence impossible, naming it
     */
    public Fit fit(Hmm start, TrainingSet data) {
        return fit(start, model -> data.expect(model, options.threads));
    }

    /** Fits a model with an E-step of your own, such as one that merges the expectations of a cluster's partitions. */
    public Fit fit(Hmm start, Function<Hmm, Expectation> eStep) {
        MStep mStep = mStep(start);
        SplittableRandom random = new SplittableRandom(options.seed);
        Fit best = run(0, new SymbolRun(start, eStep, mStep));
        for (int restart = 0; restart < restarts(0); restart++) {
            Fit fit = run(restart + 1, new SymbolRun(mStep.randomised(start, random), eStep, mStep));
            if (beats(fit, best)) {
                best = fit;
            }
        }
        return best;
    }

    /** A run that found the same optimum, with its states in another order, does not displace an earlier one. */
    static boolean beats(Fit later, Fit earlier) {
        return later.objective() - earlier.objective() > ROUNDING * Math.abs(earlier.objective());
    }

    /** Runs one M-step: returns the model that expected counts give, under these priors and frozen tables. */
    public Hmm maximise(Hmm model, HmmCounts expected) {
        return mStep(model).maximise(model, expected);
    }

    int restarts(int unlessSet) {
        return options.restarts == null ? unlessSet : options.restarts;
    }

    long seed() {
        return options.seed;
    }

    int threads() {
        return options.threads;
    }

    boolean isFrozen(Table table) {
        return options.frozen.contains(table);
    }

    double pseudoCount(Table table) {
        return options.pseudoCounts.getOrDefault(table, 0.0);
    }

    MStep mStep(Hmm model) {
        return new MStep(model, options.frozen, options.pseudoCounts, options.prior);
    }

    /** A model on its way, with the E-step's result under it. */
    interface Run {
        Hmm model();

        Expectation expected();

        double logPrior();

        long parameters();

        /** Runs an M-step, and the E-step of the new model. */
        void advance();
    }

    private static final class SymbolRun implements Run {
        private final Function<Hmm, Expectation> eStep;
        private final MStep mStep;
        private final Hmm start;
        private Hmm model;
        private Expectation expected;

        SymbolRun(Hmm start, Function<Hmm, Expectation> eStep, MStep mStep) {
            this.eStep = eStep;
            this.mStep = mStep;
            this.start = start;
            model = start;
            expected = eStep.apply(start);
        }

        @Override
        public Hmm model() {
            return model;
        }

        @Override
        public Expectation expected() {
            return expected;
        }

        @Override
        public double logPrior() {
            return mStep.logPrior(model);
        }

        @Override
        public long parameters() {
            return mStep.parameters(start);
        }

        @Override
        public void advance() {
            model = mStep.maximise(model, expected.counts());
            expected = eStep.apply(model);
        }
    }

    Fit run(int restart, Run run) {
        List<Double> logLikelihoods = new ArrayList<>();
        long observations = observations(run.expected().counts());
        double before = Double.NEGATIVE_INFINITY;
        for (int number = 0; ; number++) {
            double logLikelihood = run.expected().logLikelihood();
            double objective = logLikelihood + run.logPrior();
            Iteration iteration = new Iteration(restart, number, run.model(), logLikelihood, objective);
            logLikelihoods.add(logLikelihood);
            options.listener.accept(iteration);
            Fit.Stop stop = stop(number, objective - before, Math.max(1, Math.abs(objective)));
            if (stop != null) {
                return new Fit(iteration, logLikelihoods, stop, run.parameters(), observations);
            }
            // The first step is not judged: it may lose what a start gained from rows that sum to more than 1.
            before = number == 0 ? Double.NEGATIVE_INFINITY : objective;
            run.advance();
        }
    }

    private Fit.@Nullable Stop stop(int number, double gain, double size) {
        if (options.tolerance > 0 && gain < options.tolerance * size) {
            return gain < -ROUNDING * size ? Fit.Stop.OBJECTIVE_FELL : Fit.Stop.CONVERGED;
        }
        return number == options.iterations ? Fit.Stop.ITERATION_LIMIT : null;
    }

    /** Every symbol of the data is either the first of its sequence or is moved to. */
    private static long observations(HmmCounts counts) {
        double total = 0;
        for (int from = 0; from < counts.states().size(); from++) {
            total += counts.start(from);
            for (int to = 0; to < counts.states().size(); to++) {
                total += counts.transition(from, to);
            }
        }
        if (total == 0) {
            throw new BadInputException("there is no sequence to fit a model to");
        }
        return Math.round(total);
    }

    private BaumWelch with(Consumer<Options> change) {
        Options copy = new Options();
        copy.iterations = options.iterations;
        copy.tolerance = options.tolerance;
        copy.threads = options.threads;
        copy.restarts = options.restarts;
        copy.seed = options.seed;
        copy.pseudoCounts.putAll(options.pseudoCounts);
        copy.prior = options.prior;
        copy.frozen.addAll(options.frozen);
        copy.listener = options.listener;
        change.accept(copy);
        return new BaumWelch(copy);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private static final class Options {
        int iterations = 100;
        double tolerance = 1e-6;
        int threads = Runtime.getRuntime().availableProcessors();

        @Nullable
        Integer restarts;

        long seed = 1;
        final Map<Table, Double> pseudoCounts = new EnumMap<>(Table.class);
        final Set<Table> frozen = EnumSet.noneOf(Table.class);
        Consumer<Iteration> listener = iteration -> {};

        @Nullable
        HmmCounts prior;
    }
}
