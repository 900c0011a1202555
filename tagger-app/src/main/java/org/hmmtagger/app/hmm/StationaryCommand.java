package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.hmmtagger.app.Json;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.train.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stationary",
        description = "Gives the long-run distribution of a model's states, or that after N steps.")
final class StationaryCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL.json", description = "An HMM, or only states and transition.")
    String modelFile = "";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Adds the distribution and the transitions after N steps.")
    @Nullable
    Long steps;

    @Option(names = "--json", description = "Prints one object.")
    boolean json;

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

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

    StationaryCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (steps != null && steps < 0) {
            throw new UsageException("--steps must be at least 0, not " + steps);
        }
        Estimator estimator = smoothing.estimator();
        try (Reader in = SequenceOptions.open(modelFile, null, console)) {
            MarkovChain chain = HmmJson.readChain(in, SequenceOptions.name(modelFile), estimator::distributions);
            List<ClosedClass> classes = chain.stationaryDistributions().stream()
                    .map(distribution -> ClosedClass.of(chain, distribution))
                    .toList();
            console.out().print(json ? Json.line(toJson(chain, classes)) : text(chain, classes));
        }
        return 0;
    }

    private Map<String, @Nullable Object> toJson(MarkovChain chain, List<ClosedClass> classes) {
        Map<String, @Nullable Object> result =
                Json.object("states", chain.states().names(), "stationary", chain.stationary());
        result.put(
                "classes",
                classes.stream()
                        .map(c -> Json.object("states", c.states, "period", c.period, "stationary", c.distribution))
                        .toList());
        if (steps != null) {
            result.putAll(Json.object("steps", steps, "distribution", chain.distributionAfter(steps)));
            result.put("transition", Arrays.asList(transitions(chain.power(steps))));
        }
        return result;
    }

    private String text(MarkovChain chain, List<ClosedClass> classes) {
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
        if (steps != null) {
            names.add("after " + steps + (steps == 1 ? " step" : " steps"));
            rows.add(chain.distributionAfter(steps));
            states.forEach(state -> names.add("  from " + state));
            rows.addAll(Arrays.asList(transitions(chain.power(steps))));
        }
        return Matrix.text("", names, states, rows.toArray(new double[0][])) + notes;
    }

    private static double[][] transitions(MarkovChain chain) {
        int size = chain.states().size();
        double[][] rows = new double[size][size];
        IntStream.range(0, size).forEach(from -> Arrays.setAll(rows[from], to -> chain.transition(from, to)));
        return rows;
    }
}
