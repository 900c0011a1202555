package org.hmmtagger.report.internal.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;
import org.jspecify.annotations.Nullable;

/** What a Markov chain does in the long run and, on request, after some steps. */
public final class ChainReport {
    private final MarkovChain chain;
    private final @Nullable Long steps;
    private final List<ClosedClass> classes;

    /** States that the chain never leaves, with their stationary distribution. */
    private record ClosedClass(List<String> states, int period, double[] distribution) {
        static ClosedClass of(MarkovChain chain, double[] distribution) {
            int[] members = IntStream.range(0, distribution.length)
                    .filter(i -> distribution[i] > 0)
                    .toArray();
            List<String> names =
                    Arrays.stream(members).mapToObj(chain.states()::name).toList();
            return new ClosedClass(names, chain.period(members[0]), distribution);
        }
    }

    public ChainReport(MarkovChain chain, @Nullable Long steps) {
        this.chain = chain;
        this.steps = steps;
        classes = chain.stationaryDistributions().stream()
                .map(distribution -> ClosedClass.of(chain, distribution))
                .toList();
    }

    public Json.Members toJson() {
        Json.Members result = Json.object("states", chain.states().names(), "stationary", chain.stationary());
        result.put(
                "classes",
                classes.stream()
                        .map(c -> Json.object("states", c.states, "period", c.period, "stationary", c.distribution))
                        .toList());
        result.put("meanDurations", durations());
        if (steps != null) {
            result.with("steps", steps)
                    .with("distribution", chain.distributionAfter(steps))
                    .with("transition", transitions(chain.power(steps)));
        }
        return result;
    }

    public String toText(boolean withDurations) {
        List<String> states = chain.states().names();
        List<String> names = new ArrayList<>(List.of("stationary"));
        List<double[]> rows = new ArrayList<>();
        rows.add(chain.stationary());
        String notes = classes.size() == 1
                ? ""
                : "The chain has " + classes.size() + " closed classes, so the long run depends on the start.\n";
        for (ClosedClass closed : classes) {
            if (classes.size() > 1) {
                names.add("class " + names.size());
                rows.add(closed.distribution);
            }
            if (closed.period > 1) {
                notes += "The states " + String.join(" ", closed.states) + " have period " + closed.period
                        + ": their shares are averages over time, and need not be a limit.\n";
            }
        }
        if (withDurations) {
            names.add("mean duration");
            rows.add(durations());
        }
        if (steps != null) {
            names.add("after " + steps + (steps == 1 ? " step" : " steps"));
            rows.add(chain.distributionAfter(steps));
            states.forEach(state -> names.add("  from " + state));
            rows.addAll(Arrays.asList(transitions(chain.power(steps))));
        }
        return Table.ofNumbers("", names, states, rows.toArray(new double[0][])) + notes;
    }

    private double[] durations() {
        return IntStream.range(0, chain.states().size())
                .mapToDouble(chain::meanDuration)
                .toArray();
    }

    private static double[][] transitions(MarkovChain chain) {
        int size = chain.states().size();
        double[][] rows = new double[size][size];
        IntStream.range(0, size).forEach(from -> Arrays.setAll(rows[from], to -> chain.transition(from, to)));
        return rows;
    }
}
