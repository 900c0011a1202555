package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Encoder;
import org.hmmtagger.io.internal.sequences.Look;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.io.internal.sequences.SymbolCollector;
import org.hmmtagger.report.internal.hmm.FitReport;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.StartingModels;
import org.hmmtagger.train.TrainingSet;
import org.hmmtagger.train.internal.sequences.SequenceData;
import org.hmmtagger.train.internal.sequences.Starts;
import org.jspecify.annotations.Nullable;

/** What {@code hmm fit} does with symbols. Any text can be read as symbols, so it first checks that the data looks like some. */
final class SymbolFitting {
    private final FitJob job;
    private final Reading reading;
    private final SymbolCollector data;
    private final BaumWelch trainer;

    /** Whether the input starts with one symbol a line, and so is read as observations. */
    private boolean joinsLines;

    SymbolFitting(FitJob job) {
        this.job = job;
        reading = job.input().reading(job.console());
        trainer = job.run().applyTo(BaumWelch.defaults(), false, job.console());
        data = new SymbolCollector(sample -> {
            Look look = Look.ofSymbols(sample);
            boolean namesCorpus = job.input().format != null && reading.layout == null;
            if (look != null && job.start().stateCount != null && !namesCorpus) {
                // Lines of decimals may be symbols, but a column of them is measurements.
                boolean isColumn = reading.asksForTable() || reading.layout == Reading.Layout.OBSERVATIONS;
                judge(look == Look.LEVELS && isColumn ? Look.REAL_NUMBERS : look);
            }
        });
    }

    FitReport fit(@Nullable AnyHmm given, boolean labelled) throws IOException {
        // Under a model, what is not a symbol is an error that says what to do.
        Consumer<Look> judge = look -> {
            if (given == null || look == Look.ONE_A_LINE) {
                judge(look);
            }
        };
        // Encoding at once finds an unknown symbol on its own line.
        SequenceSink sink = given == null
                ? data
                : Encoder.sink(given, Map.of(), whole -> {}).and(data);
        job.input()
                .read(
                        job.file(),
                        given == null ? reading : reading.of(given),
                        labelled,
                        job.console(),
                        judge,
                        job.picture().watching(sink));
        List<SymbolSequence> sequences = data.finish();
        if (joinsLines) {
            settleLines();
        }
        if (labelled && given == null) {
            sequences.replaceAll(sequence -> sequence.withLabelsSplit(token -> false));
        }
        FitReport report = FitReport.ofSymbols(
                given == null ? fitNew(new Starts(sequences, job.start().end)) : List.of(fitFrom(given.chain())));
        if (job.picture().isWanted()) {
            Decoder decoder = new Decoder();
            data.replay(Encoder.sink(
                    report.model(), Map.of(), whole -> job.picture().add(whole.take(), decoder)));
        }
        return report;
    }

    /** A file that is sorted by length starts as one of a symbol a line does. */
    private void settleLines() {
        if (data.splitIntoLines()) {
            reading.layout = Reading.Layout.TOKENS;
            return;
        }
        job.console()
                .accept(
                        job.input().source(job.file())
                                + ": each line has one symbol, so a sequence goes on until a blank line, as with"
                                + " --from observations; give that to other commands too, or --from tokens for a sequence a line");
    }

    private void judge(Look look) {
        if (look == Look.ONE_A_LINE) {
            reading.layout = Reading.Layout.OBSERVATIONS;
            joinsLines = true;
            data.noteLines();
            return;
        }
        boolean ofValues = look == Look.REAL_NUMBERS || look == Look.LEVELS || look == Look.COUNTS;
        if (ofValues && job.emission().name != null) {
            return;
        }
        String advice =
                switch (look) {
                    case TABLE ->
                        "a table with a header; give --emission gaussian or poisson for its numbers, or name its column of symbols with --columns";
                    case SEPARATED -> "symbols with a mark between them; name it, as in --separator ,";
                    case MARKED ->
                        "symbols with a mark between them, but only blanks separate them; a mark is named as in --separator ,";
                    case LEVELS -> "real numbers, and each is taken as a symbol; for numbers, give --emission gaussian";
                    case JOINED -> "symbols with nothing between them; --chars takes each character as one";
                    case COUNTS ->
                        "counts or measurements, and each number is taken as a symbol; for numbers, give --emission poisson or gaussian";
                    default -> "real numbers; give --emission gaussian";
                };
        String message = job.input().source(job.file()) + ": the data looks like " + advice
                + (ofValues
                        ? ", or --emission categorical if they are symbols"
                        : " (--from tokens or --from observations reads it as it stands)");
        if (!look.isDoubtful()) {
            throw new BadInputException(message);
        }
        job.console().accept(message);
    }

    private List<Fit> fitNew(Starts starts) throws IOException {
        String dictionary = job.start().dictionaryFile;
        if (dictionary != null) {
            return List.of(fitFrom(starts.fromDictionary(
                    dictionary, SequenceOptions.lines().readAll(dictionary, false, job.console()))));
        }
        List<Fit> fits = new ArrayList<>();
        long seed = job.run().seed;
        for (int size : job.start().sizes(starts.labels())) {
            Hmm drawn = starts.random(size, seed);
            TrainingSet set = trainingSet(drawn);
            fits.add(fitFrom(
                    job.start().random
                            ? drawn
                            : StartingModels.fromData(drawn.states(), drawn.symbols(), job.start().end, set, seed),
                    set));
        }
        return fits;
    }

    private Fit fitFrom(Hmm start) throws IOException {
        return fitFrom(start, trainingSet(start));
    }

    private Fit fitFrom(Hmm start, TrainingSet set) throws IOException {
        String priorFile = job.run().priorFile;
        return (priorFile == null ? trainer : trainer.withPrior(priorCounts(priorFile, start))).fit(start, set);
    }

    private TrainingSet trainingSet(Hmm hmm) throws IOException {
        SequenceData set = new SequenceData();
        data.replay(Encoder.sink(new AnyHmm.OfSymbols(hmm), Map.of(), whole -> {
            Origin origin = whole.origin();
            boolean byLine =
                    origin.name() == null && !reading.asksForTable() && reading.layout != Reading.Layout.OBSERVATIONS;
            set.add(byLine ? origin.line() : origin.number(), whole.symbolIds(), whole.stateIds());
        }));
        return set.trainingSet();
    }

    private HmmCounts priorCounts(String file, Hmm hmm) throws IOException {
        HmmCounts counts = new HmmCounts(hmm.states(), hmm.symbols());
        SequenceOptions lines = SequenceOptions.lines();
        lines.read(
                file,
                lines.reading(job.console()),
                job.console(),
                Encoder.sink(new AnyHmm.OfSymbols(hmm), Map.of(), whole -> {
                    int[] states = whole.stateIds();
                    if (Arrays.stream(states).anyMatch(state -> state < 0)) {
                        throw whole.origin().fault("--prior-from needs a /STATE on every symbol");
                    }
                    counts.addSequence(states, whole.symbolIds());
                }));
        return counts;
    }
}
