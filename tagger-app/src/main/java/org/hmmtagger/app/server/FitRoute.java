package org.hmmtagger.app.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.FitReport;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.StartingModels;
import org.hmmtagger.train.TrainingSet;
import org.jspecify.annotations.Nullable;

/** Runs Baum–Welch and returns the model after each iteration. */
final class FitRoute {
    private FitRoute() {}

    static Reply json(Fields request, Deadline deadline) {
        request.only("text", "states", "hmm", "smoothing", "iterations", "seed");
        long iterations = request.whole("iterations", 0, 50);
        Limits.require(iterations, Limits.ITERATIONS, "iterations");
        List<List<String>> sequences = request.text("text")
                .lines()
                .map(Symbols::split)
                .filter(symbols -> !symbols.isEmpty())
                .toList();
        Limits.require(sequences.stream().mapToLong(List::size).sum(), Limits.FIT_SYMBOLS, "symbols");
        if (sequences.isEmpty()) {
            throw new Refusal(422, "there is no sequence to fit a model to");
        }
        Hmm start = start(request, sequences);
        long states = start.states().size();
        long numbers = (iterations + 1) * states * (states + start.symbols().size() + 2);
        Limits.require(numbers, Limits.FIT_NUMBERS, "numbers in the tables of all iterations");
        List<Object> steps = new ArrayList<>();
        Fit fit = BaumWelch.defaults()
                .withIterations((int) iterations)
                .withThreads(1)
                .withListener(step -> {
                    deadline.check();
                    steps.add(
                            Json.object("logLikelihood", step.logLikelihood(), "hmm", SmallHmms.toJson(step.model())));
                })
                .fit(start, TrainingSet.of(sequences.stream().map(start::encode).toList()));
        FitReport report = FitReport.ofSymbols(List.of(fit));
        Map<String, @Nullable Object> reply = report.toJson();
        String summary = report.toText().strip();
        reply.put("summary", summary.substring(0, 1).toUpperCase(Locale.ROOT) + summary.substring(1) + ".");
        reply.put("steps", steps);
        return Reply.json(reply);
    }

    /** A random start, as the point here is to watch the tables take shape. */
    private static Hmm start(Fields request, List<List<String>> sequences) {
        if (request.has("hmm") == request.has("states")) {
            throw new Refusal(400, "give either states or an hmm to start from");
        }
        if (request.has("hmm")) {
            return SmallHmms.of(request);
        }
        long states = request.whole("states", 1, 1);
        Vocabulary symbols = Vocabulary.of(
                sequences.stream().flatMap(List::stream).distinct().toList());
        SmallHmms.requireSmall(states, symbols.size());
        SmallHmms.requireShort(symbols);
        return StartingModels.random(
                Symbols.numberedStates((int) states), symbols, false, request.whole("seed", Long.MIN_VALUE, 1));
    }
}
