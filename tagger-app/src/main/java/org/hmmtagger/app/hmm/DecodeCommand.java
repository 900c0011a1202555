package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.PathReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "decode", description = "Finds the states behind each sequence, and the joint probability of the two.")
final class DecodeCommand extends SequenceCommand {
    enum Method {
        VITERBI,
        POSTERIOR,
        FILTER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int MOST_PATHS = 1_000_000;

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description = "viterbi (default): the best path; posterior: the best state at each position;"
                    + " filter: the best state given the past only.")
    Method method = Method.VITERBI;

    @Option(names = "--nbest", paramLabel = "K", description = "Lists the K best paths.")
    @Nullable
    Integer paths;

    DecodeCommand(Console console) {
        super(console);
    }

    @Override
    void checkOptions() {
        if (paths != null && (paths < 1 || paths > MOST_PATHS)) {
            throw new UsageException("--nbest must be from 1 to " + MOST_PATHS + ", not " + paths);
        }
        if (paths != null && method != Method.VITERBI) {
            throw new UsageException("--nbest ranks whole paths, and cannot go with --decoder " + method);
        }
    }

    @Override
    void answer(Query query) throws IOException {
        List<ScoredPath> found = decode(query.lattice());
        if (!found.isEmpty() && !found.get(0).isPossible()) {
            console.accept(query.sequence().place() + ": this path has probability zero: --decoder " + method
                    + " chooses each state by itself, and the model rules them out together");
        }
        PathReport report = new PathReport(query.hmm().states(), found);
        if (json) {
            Json.writeLine(report.toJson(paths != null), console.out());
        } else {
            console.out().print(paths != null && query.number() > 1 ? "\n" : "");
            report.print(console.out());
        }
    }

    /** Returns nothing if the sequence itself is impossible. */
    private List<ScoredPath> decode(DenseLattice lattice) {
        if (paths != null) {
            return decoder.best(lattice, paths);
        }
        ScoredPath path =
                switch (method) {
                    case VITERBI -> decoder.viterbi(lattice);
                    case POSTERIOR -> decoder.posterior(lattice);
                    case FILTER -> decoder.filter(lattice);
                };
        return path.isPossible() || decoder.logSum(lattice) != Double.NEGATIVE_INFINITY ? List.of(path) : List.of();
    }
}
