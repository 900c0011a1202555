package org.hmmtagger.train;

import java.util.List;
import org.hmmtagger.core.Hmm;

/** The outcome of {@link BaumWelch}: the best run's model, how it got there and why it stopped. Immutable. */
public final class Fit {
    /** Why a run stopped. */
    public enum Stop {
        /** An iteration gained less than the tolerance. The model is near a stationary point, not surely the best. */
        CONVERGED,
        /** The iterations ran out, so more might gain more. */
        ITERATION_LIMIT,
        /** The objective fell by more than rounding explains, which an E-step over unchanging data cannot cause. */
        OBJECTIVE_FELL
    }

    private final BaumWelch.Iteration last;
    private final List<Double> logLikelihoods;
    private final Stop stop;
    private final long parameters;
    private final long observations;

    Fit(BaumWelch.Iteration last, List<Double> logLikelihoods, Stop stop, long parameters, long observations) {
        this.last = last;
        this.logLikelihoods = List.copyOf(logLikelihoods);
        this.stop = stop;
        this.parameters = parameters;
        this.observations = observations;
    }

    /** Returns this outcome for the same model with its states in another order. */
    Fit withModel(Hmm model) {
        BaumWelch.Iteration moved =
                new BaumWelch.Iteration(restart(), iterations(), model, logLikelihood(), objective());
        return new Fit(moved, logLikelihoods, stop, parameters, observations);
    }

    /** Returns the fitted model. */
    public Hmm model() {
        return last.model();
    }

    /** Returns the log likelihood of the data under {@link #model}. */
    public double logLikelihood() {
        return last.logLikelihood();
    }

    /** Returns what was maximised: the log likelihood plus each pseudo-count times the log of its probability. */
    public double objective() {
        return last.objective();
    }

    /** Returns the log likelihood of the starting model and after each iteration. */
    public List<Double> logLikelihoods() {
        return logLikelihoods;
    }

    /** Returns the number of iterations run. */
    public int iterations() {
        return last.number();
    }

    /** Returns which run was best: 0 for that from the given start, or the number of a restart. */
    public int restart() {
        return last.restart();
    }

    /** Returns why the run stopped. */
    public Stop stop() {
        return stop;
    }

    /** Returns the number of free parameters: in each row that is not frozen, the start's non-zeros less one. */
    public long parameters() {
        return parameters;
    }

    /** Returns Akaike's criterion, 2k − 2 log L. Lower is better. */
    public double aic() {
        return 2.0 * parameters - 2 * logLikelihood();
    }

    /** Returns the Bayesian criterion, k log n − 2 log L, where n counts symbols in the data. Lower is better. */
    public double bic() {
        return parameters * Math.log((double) observations) - 2 * logLikelihood();
    }

    /** Says in words why the run stopped. */
    @Override
    public String toString() {
        String count = iterations() + (iterations() == 1 ? " iteration" : " iterations");
        return switch (stop) {
            case CONVERGED -> "converged after " + count;
            case ITERATION_LIMIT -> "stopped at the limit of " + count;
            case OBJECTIVE_FELL -> "stopped after " + count + " because the objective fell";
        };
    }
}
