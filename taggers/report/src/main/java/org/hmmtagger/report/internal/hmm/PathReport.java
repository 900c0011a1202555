package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Numbers;

/**
 * The paths that were found for one sequence.
 *
 * @param paths the best first; none if the sequence is impossible
 */
public record PathReport(Vocabulary states, List<ScoredPath> paths) {
    static final String IMPOSSIBLE = "impossible";

    /** Returns a probability and its logarithm. Far from 0, the log's last digits no longer fix the probability's. */
    public static String probability(double log) {
        return log == Double.NEGATIVE_INFINITY
                ? IMPOSSIBLE
                : "P = " + Numbers.ofLog(log, log > -100 ? 11 : 4) + "\tlog P = " + Numbers.of(log, 11);
    }

    static List<String> names(Vocabulary states, ScoredPath path) {
        return Arrays.stream(path.labels()).mapToObj(states::name).toList();
    }

    /** Returns the best path and, if they are to be {@code listed}, all of them. */
    public Json.Members toJson(boolean listed) {
        Json.Members result = paths.isEmpty() ? Json.object("path", null, "logProbability", null) : json(paths.get(0));
        return listed ? result.with("best", paths.stream().map(this::json).toList()) : result;
    }

    /** Writes a line for each path. */
    public void print(Writer out) throws IOException {
        out.write(paths.isEmpty() ? IMPOSSIBLE + "\n" : "");
        for (ScoredPath path : paths) {
            out.write(String.join(" ", names(states, path)) + "\t" + probability(path.logScore()) + "\n");
        }
    }

    private Json.Members json(ScoredPath path) {
        return Json.object("path", names(states, path), "logProbability", path.logScore());
    }
}
