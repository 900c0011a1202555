package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.PathReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "score", description = "Gives the probability of each sequence, summed over all paths or along one.")
final class ScoreCommand extends SequenceCommand {
    @Option(names = "--path", paramLabel = "STATES", description = "Gives the joint probability with these states.")
    @Nullable
    String path;

    ScoreCommand(Console console) {
        super(console);
    }

    @Override
    void answer(Query query) throws IOException {
        double log =
                path == null ? decoder.logSum(query.lattice()) : decoder.logScore(query.lattice(), ids(path, query));
        if (json) {
            Json.writeLine(Json.object("logProbability", log), console.out());
        } else {
            console.out().print(PathReport.probability(log) + "\n");
        }
    }

    private static int[] ids(String path, Query query) {
        List<String> states = Symbols.split(path);
        for (String state : states) {
            if (query.hmm().states().id(state) < 0) {
                throw new UsageException("--path: '" + state + "' is not a state of the model");
            }
        }
        int length = query.sequence().symbols().size();
        if (states.size() != length) {
            throw query.sequence().fault("--path has " + states.size() + " states for " + length + " symbols");
        }
        return states.stream().mapToInt(query.hmm().states()::id).toArray();
    }
}
