package org.hmmtagger.report.internal.hmm;

import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;

/** The probability of each state at each position of one sequence. */
public final class PosteriorReport {
    private final List<String> states;
    private final boolean filtered;
    private final double logSum;
    private final double[][] rows;
    private final double[][] moves;

    /** Conditions on the whole sequence or, if {@code filtered}, on the past only. */
    public PosteriorReport(Vocabulary states, DenseLattice lattice, Decoder decoder, boolean filtered) {
        this.states = states.names();
        this.filtered = filtered;
        Marginals marginals = decoder.marginals(lattice);
        logSum = marginals.logSum();
        rows = new double[lattice.length()][lattice.labels()];
        moves = new double[lattice.labels()][lattice.labels()];
        if (filtered) {
            ForwardFilter filter = new ForwardFilter(lattice.transitions());
            for (int t = 0; t < rows.length; t++) {
                lattice.logScores(t, rows[t]);
                filter.advance(rows[t]);
                Arrays.setAll(rows[t], filter::probability);
            }
        } else {
            for (int t = 0; t < rows.length; t++) {
                marginals.row(t, rows[t]);
            }
            marginals.addExpectedTransitions(1, new double[moves.length], moves, new double[moves.length]);
        }
    }

    public Json.Members toJson() {
        Json.Members result =
                Json.object("states", states, "logProbability", logSum, "posteriors", isPossible() ? rows : null);
        return filtered ? result : result.with("expectedTransitions", isPossible() ? moves : null);
    }

    /** Returns a row for each symbol and, on request, the expected number of each transition. */
    public String toText(List<String> symbols, boolean withTransitions) {
        if (!isPossible()) {
            return PathReport.IMPOSSIBLE + "\n";
        }
        String text = Table.ofNumbers("", symbols, states, rows).toString();
        return withTransitions
                ? text + "\nExpected transitions\n" + Table.ofNumbers("from\\to", states, states, moves)
                : text;
    }

    private boolean isPossible() {
        return logSum != Double.NEGATIVE_INFINITY;
    }
}
