package org.hmmtagger.train;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.series.Emission;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.train.internal.em.Tables;
import org.hmmtagger.train.internal.series.EmissionPrior;
import org.hmmtagger.train.internal.series.SeriesEStep;
import org.hmmtagger.train.internal.series.Survey;

/** One run of Baum–Welch on series: the chain's half is the discrete one, and the other is the emission's own. */
final class SeriesRun implements BaumWelch.Run {
    /** A state with fewer rows than this has no more than one. */
    private static final double FEW_ROWS = 1.5;

    private static final double SPIKE_SHARE = 0.1;

    private final Function<SeriesHmm, double[]> eStep;
    private final MStep chainStep;
    private final Survey survey;
    private final double[] floors;
    private final boolean frozen;
    private final EmissionPrior prior;
    private final long parameters;
    private SeriesHmm model;
    private double[] sums;

    SeriesRun(
            SeriesHmm start,
            Function<SeriesHmm, double[]> eStep,
            BaumWelch options,
            Survey survey,
            double varianceFloor) {
        this.eStep = eStep;
        this.survey = survey;
        floors = survey.floors(varianceFloor);
        frozen = options.isFrozen(BaumWelch.Table.EMISSION);
        chainStep = options.withFrozen(BaumWelch.Table.EMISSION).mStep(start.chain());
        prior = new EmissionPrior(survey, frozen ? 0 : options.pseudoCount(BaumWelch.Table.EMISSION));
        parameters = chainStep.parameters(start.chain())
                + (frozen ? 0 : start.emission().freeParameters());
        model = start;
        sums = eStep.apply(start);
    }

    @Override
    public Hmm model() {
        return model.chain();
    }

    @Override
    public Expectation expected() {
        double logLikelihood = SeriesEStep.logLikelihood(model, sums);
        return new Expectation(SeriesEStep.chainCounts(model, sums), logLikelihood);
    }

    @Override
    public double logPrior() {
        return chainStep.logPrior(model.chain()) + prior.logDensity(model);
    }

    @Override
    public long parameters() {
        return parameters;
    }

    @Override
    public void advance() {
        Hmm chain = chainStep.maximise(model.chain(), expected().counts());
        Emission emission = frozen ? model.emission() : model.emission().maximise(prior.addedTo(sums, model), floors);
        model = SeriesHmm.of(chain, model.columns(), emission.family(), emission.tables());
        sums = eStep.apply(model);
    }

    /** Returns the outcome, on request with the states in the order of their means, column by column. */
    SeriesFit result(Fit fit, boolean sorted) {
        Emission emission = model.emission();
        int states = model.states().size();
        int[] order = IntStream.range(0, states).toArray();
        if (sorted) {
            double[][] means = new double[states][floors.length];
            IntStream.range(0, states)
                    .forEach(state ->
                            Arrays.setAll(means[state], d -> survey.isConstant(d) ? 0 : emission.mean(state, d)));
            IntArrays.mergeSort(order, (a, b) -> Arrays.compare(means[a], means[b]));
        }
        HmmCounts counts = expected().counts();
        double[] rows = Arrays.stream(order)
                .mapToDouble(state -> counts.emission(state, 0))
                .toArray();
        double few = SPIKE_SHARE * Arrays.stream(rows).sum();
        List<String> warnings = dataWarnings();
        // A constant column holds every state at its floor, and so marks none as a spike.
        double[] varying = IntStream.range(0, floors.length)
                .mapToDouble(d -> survey.isConstant(d) ? 0 : floors[d])
                .toArray();
        int spikes = 0;
        for (int i = 0; i < states && !frozen; i++) {
            boolean floored = emission.isCollapsed(order[i], floors);
            if (floored || rows[i] < FEW_ROWS) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "state '%s' has collapsed: it holds %.1f rows%s; look for outliers and repeated values,"
                                + " or try fewer states",
                        model.states().name(i),
                        rows[i],
                        floored ? " and its variance is at the floor" : ""));
                spikes += rows[i] < few && (rows[i] < FEW_ROWS || emission.isCollapsed(order[i], varying)) ? 1 : 0;
            }
        }
        SeriesHmm result = SeriesHmm.of(
                reordered(order),
                model.columns(),
                emission.family(),
                emission.tables().reordered(order));
        return new SeriesFit(result, fit.withModel(result.chain()), rows, warnings, spikes);
    }

    private List<String> dataWarnings() {
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, floors.length)
                .filter(survey::isConstant)
                .forEach(d -> warnings.add("column '" + model.columns().name(d)
                        + "' is constant, or nearly so, and tells no states apart"));
        IntStream.range(0, floors.length)
                .filter(d -> !Double.isNaN(survey.outlier(d)))
                .forEach(d ->
                        warnings.add("column '" + model.columns().name(d) + "' has the far outlier " + survey.outlier(d)
                                + ", which can collapse a state or widen it; if it is an error, mark it as missing"));
        int states = model.states().size();
        long distinct = survey.distinctRows(states);
        if (distinct < states) {
            warnings.add("there are " + states + " states for " + distinct
                    + " different rows, so some have collapsed into the same");
        }
        return warnings;
    }

    private Hmm reordered(int[] order) {
        Tables before = Tables.of(model.chain());
        Tables after = Tables.of(model.chain());
        for (int from = 0; from < order.length; from++) {
            double[] moves = before.transition[order[from]];
            after.start[from] = before.start[order[from]];
            Arrays.setAll(after.transition[from], to -> moves[to < order.length ? order[to] : to]);
        }
        return after.toModel();
    }
}
