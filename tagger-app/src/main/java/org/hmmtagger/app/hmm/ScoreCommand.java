package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.Follower;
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
    void run(AnyHmm model) throws IOException {
        String states = path;
        read(
                model,
                states == null
                        ? Follower.sink(model, held(model), ended -> answer(ended.origin(), ended.logSum(decoder)))
                        : whole(
                                model,
                                piece -> answer(
                                        piece.origin(), decoder.logScore(piece.lattice(), ids(states, model, piece)))));
    }

    private void answer(Origin origin, double log) throws IOException {
        if (json) {
            print(origin, Json.object("logProbability", log));
        } else {
            console.out().print(prefix(origin) + PathReport.probability(log) + "\n");
        }
    }

    private static int[] ids(String path, AnyHmm model, Piece whole) {
        List<String> states = Symbols.split(path);
        for (String state : states) {
            if (model.states().id(state) < 0) {
                throw new UsageException("--path: '" + state + "' is not a state of the model");
            }
        }
        int length = whole.lattice().length();
        if (states.size() != length) {
            throw whole.origin().fault("--path has " + states.size() + " states for " + length + " symbols");
        }
        return states.stream().mapToInt(model.states()::id).toArray();
    }
}
