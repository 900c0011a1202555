package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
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

    private static final int CHUNK = 8192;

    /** Returns a probability and its logarithm. Far from 0, the log's last digits no longer fix the probability's. */
    public static String probability(double log) {
        return log == Double.NEGATIVE_INFINITY
                ? IMPOSSIBLE
                : "P = " + Numbers.ofLog(log, log > -100 ? 11 : 4) + "\tlog P = " + Numbers.of(log, 11);
    }

    static List<String> names(Vocabulary states, ScoredPath path) {
        int[] labels = path.labels();
        // A view, since a path may have millions of states.
        return new AbstractList<>() {
            @Override
            public String get(int position) {
                return states.name(labels[position]);
            }

            @Override
            public int size() {
                return labels.length;
            }
        };
    }

    /** Returns the best path and, if they are to be {@code listed}, all of them. */
    public Json.Members toJson(boolean listed) {
        Json.Members result = paths.isEmpty() ? Json.object("path", null, "logProbability", null) : json(paths.get(0));
        return listed ? result.with("best", paths.stream().map(this::json).toList()) : result;
    }

    /** Writes a line for each path, after a prefix. */
    public void print(String prefix, Writer out) throws IOException {
        out.write(paths.isEmpty() ? prefix + IMPOSSIBLE + "\n" : "");
        for (ScoredPath path : paths) {
            StringBuilder line = new StringBuilder(prefix);
            String gap = "";
            for (String name : names(states, path)) {
                line.append(gap).append(name);
                gap = " ";
                if (line.length() > CHUNK) {
                    out.append(line);
                    line.setLength(0);
                }
            }
            out.write(line + "\t" + probability(path.logScore()) + "\n");
        }
    }

    private Json.Members json(ScoredPath path) {
        return Json.object("path", names(states, path), "logProbability", path.logScore());
    }
}
