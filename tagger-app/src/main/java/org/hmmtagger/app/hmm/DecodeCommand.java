package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hmmtagger.app.Json;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.ScoredPath;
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
        if (json) {
            Map<String, @Nullable Object> result =
                    found.isEmpty() ? Json.object("path", null, "logProbability", null) : toJson(query, found.get(0));
            if (paths != null) {
                result.put(
                        "best", found.stream().map(path -> toJson(query, path)).toList());
            }
            Json.writeLine(result, console.out());
            return;
        }
        console.out()
                .print((paths != null && query.number() > 1 ? "\n" : "") + (found.isEmpty() ? IMPOSSIBLE + "\n" : ""));
        for (ScoredPath path : found) {
            console.out().print(String.join(" ", names(query, path)) + "\t" + probability(path.logScore()) + "\n");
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

    private static Map<String, @Nullable Object> toJson(Query query, ScoredPath path) {
        return Json.object("path", names(query, path), "logProbability", path.logScore());
    }

    static List<String> names(Query query, ScoredPath path) {
        return Arrays.stream(path.labels()).mapToObj(query.hmm().states()::name).toList();
    }
}
