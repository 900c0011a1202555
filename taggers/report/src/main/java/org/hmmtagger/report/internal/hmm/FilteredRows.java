package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.report.internal.format.Json;

/** Answers each observation as it comes, with the probability of each state given the past. It keeps none of them. */
public final class FilteredRows implements SequenceSink {
    private final AnyHmm model;
    private final Map<Integer, BitSet> held;
    private final boolean json;
    private final Writer out;
    private final Consumer<String> warnings;
    private RowFormat format;

    public FilteredRows(AnyHmm model, Map<Integer, BitSet> held, boolean json, Writer out, Consumer<String> warnings) {
        this.model = model;
        this.held = held;
        this.json = json;
        this.out = out;
        this.warnings = warnings;
        format = new RowFormat(Shape.PLAIN, model);
    }

    @Override
    public void begin(Shape shape) throws IOException {
        format = new RowFormat(shape, model);
        Stream<String> probabilities = model.states().names().stream().map(state -> "P(" + state + ")");
        out.write(
                json
                        ? ""
                        : format.header(
                                Stream.concat(Stream.of("state"), probabilities).toList()));
    }

    @Override
    public Track open(Origin origin) {
        Follower follower = new Follower(model, origin, held);
        return observation -> {
            boolean was = isPossible(follower.filter());
            follower.add(observation);
            ForwardFilter filter = follower.filter();
            if (was && !isPossible(filter)) {
                warnings.accept(
                        origin.place() + ": the sequence is impossible from position " + filter.length() + " on");
            }
            if (json) {
                Json.writeLine(toJson(origin, filter), out);
            } else {
                out.append(line(format.start(origin, filter.length() - 1, observation.text()), filter));
            }
        };
    }

    private static boolean isPossible(ForwardFilter filter) {
        return filter.logSum() != Double.NEGATIVE_INFINITY;
    }

    private Json.Members toJson(Origin origin, ForwardFilter filter) {
        double[] probabilities = IntStream.range(0, model.states().size())
                .mapToDouble(filter::probability)
                .toArray();
        return Json.object("sequence", origin.title(), "position", filter.length())
                .with("state", isPossible(filter) ? model.states().name(filter.best()) : null)
                .with("probabilities", isPossible(filter) ? probabilities : null)
                .with("logProbability", filter.logSum());
    }

    private StringBuilder line(StringBuilder line, ForwardFilter filter) {
        format.addText(isPossible(filter) ? model.states().name(filter.best()) : "", line);
        for (int state = 0; state < model.states().size(); state++) {
            format.addProbability(filter.probability(state), line);
        }
        return line.append('\n');
    }
}
