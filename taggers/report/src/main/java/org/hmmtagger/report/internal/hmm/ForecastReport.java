package org.hmmtagger.report.internal.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;
import org.jspecify.annotations.Nullable;

/** What follows one sequence: the probability of each state at each next step, and what that makes likely to be seen. */
public final class ForecastReport {
    private final AnyHmm model;

    /** Ends before the first step that the sequence cannot reach. */
    private final double[][] states;

    public ForecastReport(AnyHmm model, ForwardFilter filter, int steps) {
        this.model = model;
        states = Arrays.stream(filter.forecast(steps))
                .takeWhile(row -> Arrays.stream(row).sum() > 0)
                .toArray(double[][]::new);
    }

    public Json.Members toJson() {
        Json.Members result = Json.object("stateNames", model.states().names(), "states", orNull(states));
        if (model instanceof AnyHmm.OfSeries series) {
            return result.with("columns", series.hmm().columns().names())
                    .with("means", orNull(each(series.hmm()::means)))
                    .with("variances", orNull(each(series.hmm()::variances)));
        }
        return result.with("symbolNames", model.chain().symbols().names())
                .with("symbols", orNull(each(model.chain()::symbolProbabilities)));
    }

    /** Returns a table of the states, and one of the symbols or of each column's mean and standard deviation. */
    public String toText() {
        if (states.length == 0) {
            return PathReport.IMPOSSIBLE + "\n";
        }
        List<String> steps = IntStream.rangeClosed(1, states.length)
                .mapToObj(step -> "+" + step)
                .toList();
        Table seen = model instanceof AnyHmm.OfSeries series
                ? Table.ofNumbers(
                        "value", steps, Moments.headings(series.hmm()), each(row -> Moments.of(series.hmm(), row)))
                : Table.ofNumbers(
                        "symbol", steps, model.chain().symbols().names(), each(model.chain()::symbolProbabilities));
        return Table.toText(
                List.of(Table.ofNumbers("state", steps, model.states().names(), states), seen));
    }

    private double[][] each(UnaryOperator<double[]> ofStates) {
        return Arrays.stream(states).map(ofStates).toArray(double[][]::new);
    }

    private static double @Nullable [][] orNull(double[][] rows) {
        return rows.length == 0 ? null : rows;
    }
}
