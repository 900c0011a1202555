package org.hmmtagger.report.internal.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.decode.Trellis;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;

/** All the numbers of one sequence's trellis, unabridged. */
public record TrellisReport(Vocabulary states, List<String> symbols, Trellis trellis) {
    public Json.Members toJson(boolean withXi) {
        ScoredPath best = trellis.bestPath();
        int length = trellis.length();
        Json.Members result = Json.object("states", states.names(), "symbols", symbols)
                .with("path", best.isPossible() ? PathReport.names(states, best) : null)
                .with("logProbability", best.logScore())
                .with("logSequenceProbability", trellis.logSum())
                .with("logViterbi", rows(length, trellis::logViterbi))
                .with("predecessors", each(length, this::predecessors))
                .with("logAlpha", rows(length, trellis::logAlpha))
                .with("logBeta", rows(length, trellis::logBeta))
                .with("posteriors", best.isPossible() ? rows(length, trellis::gamma) : null);
        return withXi ? result.with("xi", each(length - 1, this::xi)) : result;
    }

    /** Returns the probability of each transition from a position to the next, as a table after a blank line. */
    public String xiText(int position) {
        return "\nξ from position " + (position + 1) + " to " + (position + 2) + "\n"
                + Table.ofNumbers("from\\to", states.names(), states.names(), xi(position));
    }

    private List<?> predecessors(int position) {
        return IntStream.range(0, states.size())
                .map(state -> trellis.predecessor(position, state))
                .mapToObj(from -> from < 0 ? null : states.name(from))
                .toList();
    }

    private double[][] xi(int position) {
        return rows(states.size(), (from, to) -> trellis.xi(position, from, to));
    }

    private double[][] rows(int count, ToDoubleBiFunction<Integer, Integer> cell) {
        double[][] rows = new double[count][states.size()];
        IntStream.range(0, count).forEach(i -> Arrays.setAll(rows[i], j -> cell.applyAsDouble(i, j)));
        return rows;
    }

    private static List<?> each(int count, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }
}
