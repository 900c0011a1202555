package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hmmtagger.app.Json;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.decode.Marginals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "posteriors", description = "Gives the probability of each state at each position.")
final class PosteriorsCommand extends SequenceCommand {
    @Option(names = "--filter", description = "Conditions on the past only, not on the whole sequence.")
    boolean filter;

    @Option(
            names = "--transitions",
            description = "Adds the expected number of each transition, which JSON always has.")
    boolean transitions;

    PosteriorsCommand(Console console) {
        super(console);
    }

    @Override
    void checkOptions() {
        if (filter && transitions) {
            throw new UsageException("--transitions needs the whole sequence, and cannot go with --filter");
        }
    }

    @Override
    void answer(Query query) throws IOException {
        DenseLattice lattice = query.lattice();
        Marginals marginals = decoder.marginals(lattice);
        boolean possible = marginals.logSum() != Double.NEGATIVE_INFINITY;
        double[][] rows = new double[lattice.length()][lattice.labels()];
        double[][] moves = new double[lattice.labels()][lattice.labels()];
        if (filter) {
            fillFiltered(lattice, rows);
        } else {
            for (int t = 0; t < rows.length; t++) {
                marginals.row(t, rows[t]);
            }
            marginals.addExpectedTransitions(1, new double[moves.length], moves, new double[moves.length]);
        }
        List<String> states = query.hmm().states().names();
        if (json) {
            Map<String, @Nullable Object> result = Json.object("states", states, "logProbability", marginals.logSum());
            result.put("posteriors", possible ? Arrays.asList(rows) : null);
            if (!filter) {
                result.put("expectedTransitions", possible ? Arrays.asList(moves) : null);
            }
            Json.writeLine(result, console.out());
            return;
        }
        console.out().print(query.number() > 1 ? "\n" : "");
        console.out().print(possible ? Matrix.text("", query.sequence().symbols(), states, rows) : IMPOSSIBLE + "\n");
        if (possible && transitions) {
            console.out().print("\nExpected transitions\n" + Matrix.text("from\\to", states, states, moves));
        }
    }

    private static void fillFiltered(DenseLattice lattice, double[][] rows) {
        ForwardFilter filter = new ForwardFilter(lattice.transitions());
        for (int t = 0; t < rows.length; t++) {
            lattice.logScores(t, rows[t]);
            filter.advance(rows[t]);
            Arrays.setAll(rows[t], filter::probability);
        }
    }
}
