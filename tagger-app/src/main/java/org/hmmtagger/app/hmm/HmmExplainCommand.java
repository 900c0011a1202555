package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hmmtagger.app.Json;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.explain.Diagram;
import org.hmmtagger.app.explain.TrellisText;
import org.hmmtagger.app.explain.View;
import org.hmmtagger.app.explain.ViewOptions;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.decode.Trellis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Shows the trellis: each cell's score and best predecessor, and the best path.")
final class HmmExplainCommand extends SequenceCommand {
    @Mixin
    ViewOptions view = new ViewOptions();

    @Option(names = "--xi", description = "Adds the probability of each transition between each two positions.")
    boolean xi;

    HmmExplainCommand(Console console) {
        super(console);
    }

    @Override
    void answer(Query query) throws IOException {
        List<String> symbols = query.sequence().symbols();
        if (symbols.size() > ViewOptions.MOST_POSITIONS) {
            throw query.sequence().fault("explain shows at most " + ViewOptions.MOST_POSITIONS + " symbols");
        }
        Diagram diagram = Diagram.of(query.hmm(), symbols, query.held());
        int digits = view.digits();
        view.draw(diagram, query.number());
        Trellis trellis = Trellis.of(query.lattice());
        if (json) {
            Json.writeLine(toJson(query, trellis), console.out());
            return;
        }
        console.out().print(query.number() > 1 ? "\n" : "");
        console.out().print(TrellisText.ofHmm(diagram, view.views(View.VITERBI), digits));
        List<String> states = query.hmm().states().names();
        for (int t = 0; xi && t + 1 < symbols.size(); t++) {
            console.out().print("\nξ from position " + (t + 1) + " to " + (t + 2) + "\n");
            console.out()
                    .print(Matrix.text(
                            "from\\to", states, states, xi(trellis, t).toArray(new double[0][])));
        }
    }

    private Map<String, @Nullable Object> toJson(Query query, Trellis trellis) {
        ScoredPath best = trellis.bestPath();
        List<String> states = query.hmm().states().names();
        int length = trellis.length();
        Map<String, @Nullable Object> result =
                Json.object("states", states, "symbols", query.sequence().symbols());
        result.put("path", best.isPossible() ? DecodeCommand.names(query, best) : null);
        result.put("logProbability", best.logScore());
        result.put("logSequenceProbability", trellis.logSum());
        result.put("logViterbi", rows(length, states.size(), trellis::logViterbi));
        result.put(
                "predecessors",
                IntStream.range(0, length)
                        .mapToObj(t -> IntStream.range(0, states.size())
                                .map(state -> trellis.predecessor(t, state))
                                .mapToObj(from -> from < 0 ? null : states.get(from))
                                .toList())
                        .toList());
        result.put("logAlpha", rows(length, states.size(), trellis::logAlpha));
        result.put("logBeta", rows(length, states.size(), trellis::logBeta));
        result.put("posteriors", best.isPossible() ? rows(length, states.size(), trellis::gamma) : null);
        if (xi) {
            result.put(
                    "xi",
                    IntStream.range(0, length - 1).mapToObj(t -> xi(trellis, t)).toList());
        }
        return result;
    }

    private static List<double[]> xi(Trellis trellis, int position) {
        return rows(trellis.labels(), trellis.labels(), (from, to) -> trellis.xi(position, from, to));
    }

    private static List<double[]> rows(int count, int width, ToDoubleBiFunction<Integer, Integer> cell) {
        double[][] rows = new double[count][width];
        IntStream.range(0, count).forEach(i -> Arrays.setAll(rows[i], j -> cell.applyAsDouble(i, j)));
        return Arrays.asList(rows);
    }
}
