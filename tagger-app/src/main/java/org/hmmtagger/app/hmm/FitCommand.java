package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ThreadsOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.FitReport;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.internal.sequences.SequenceData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Learns a model from unlabelled or partly labelled sequences, by Baum-Welch.")
final class FitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = SequenceOptions.FILE_HELP)
    String file = "-";

    @Mixin
    ModelOutputOption output = new ModelOutputOption();

    @Mixin
    StartOptions start = new StartOptions();

    @Option(
            names = "--labelled",
            description =
                    "Reads symbol/STATE as a label, as --init always does. Alone, it makes the labels the states.")
    boolean labelled;

    @Option(names = "--iterations", paramLabel = "K", description = "The most iterations of a run (default: 100).")
    int iterations = 100;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Stops at a relative gain below T (default: 1e-6); 0 runs all K iterations.")
    double tolerance = 1e-6;

    @Option(names = "--restarts", paramLabel = "N", description = "Further runs from random tables; the best is kept.")
    int restarts;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Option(
            names = "--prior",
            split = ",",
            paramLabel = "[TABLE=]COUNT",
            description = "A pseudo-count for every cell of start, transition or emission, or of all three.")
    List<String> priors = new ArrayList<>();

    @Option(names = "--prior-from", paramLabel = "FILE", description = "Adds the counts of these labelled sequences.")
    @Nullable
    String priorFile;

    @Option(
            names = "--freeze",
            split = ",",
            paramLabel = "TABLE",
            description = "Keeps start, transition or emission as it is.")
    List<String> frozen = new ArrayList<>();

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Option(names = "--json", description = "With -o, prints the report as an object.")
    boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints no line for each iteration.")
    boolean quiet;

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    @Mixin
    SequenceOptions input = new SequenceOptions();

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        start.check(labelled);
        if (json && output.isStandardOutput()) {
            throw new UsageException("--json prints the report, so the model needs -o");
        }
        BaumWelch trainer = trainer();
        List<Fit> result = new ArrayList<>();
        output.write(console, () -> {
            result.add(fit(trainer));
            return result.get(0).model();
        });
        if (json) {
            Json.writeLine(FitReport.json(result.get(0)), console.out());
        } else {
            (output.isStandardOutput() ? console.err() : console.out()).println(FitReport.line(result.get(0)));
        }
        return 0;
    }

    private Fit fit(BaumWelch trainer) throws IOException {
        Hmm given = start.modelFile == null ? null : smoothing.readModel(start.modelFile, console);
        List<SymbolSequence> data = input.readAll(file, labelled, console);
        if (data.isEmpty()) {
            throw new BadInputException("there is no sequence to fit a model to");
        }
        if (labelled && given == null) {
            data.replaceAll(sequence -> sequence.withLabelsSplit(token -> false));
        }
        Hmm model = given != null ? given : start.create(data, seed, console);
        return (priorFile == null ? trainer : trainer.withPrior(priorCounts(priorFile, model)))
                .fit(model, StartOptions.trainingSet(model, data));
    }

    private HmmCounts priorCounts(String labelledFile, Hmm model) throws IOException {
        HmmCounts counts = new HmmCounts(model.states(), model.symbols());
        new SequenceOptions().read(labelledFile, true, console, line -> {
            SymbolSequence sequence = SequenceOptions.readBy(model, line);
            if (sequence.labels().contains("")) {
                throw sequence.fault("--prior-from needs a /STATE on every symbol");
            }
            counts.addSequence(SequenceData.stateIds(model, sequence), model.encode(sequence.symbols()));
        });
        return counts;
    }

    private BaumWelch trainer() {
        try {
            BaumWelch trainer = BaumWelch.defaults()
                    .withIterations(iterations)
                    .withTolerance(tolerance)
                    .withRestarts(restarts)
                    .withSeed(seed)
                    .withThreads(threads.count())
                    .withListener(this::report);
            for (String name : frozen) {
                trainer = trainer.withFrozen(table(name));
            }
            for (String prior : priors) {
                int equals = prior.indexOf('=');
                for (BaumWelch.Table table :
                        equals < 0 ? List.of(BaumWelch.Table.values()) : List.of(table(prior.substring(0, equals)))) {
                    trainer = trainer.withPrior(table, Double.parseDouble(prior.substring(equals + 1)));
                }
            }
            return trainer;
        } catch (NumberFormatException e) {
            throw new UsageException("--prior takes a number, as in 0.1 or emission=0.1", e);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }

    private static BaumWelch.Table table(String name) {
        return Arrays.stream(BaumWelch.Table.values())
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("'" + name + "' is none of start, transition and emission"));
    }

    private void report(BaumWelch.Iteration step) {
        if (!quiet) {
            String run = restarts == 0 ? "" : "restart " + step.restart() + ", ";
            String objective = priors.isEmpty() && priorFile == null
                    ? ""
                    : String.format(Locale.ROOT, ", with the prior %.6f", step.objective());
            console.err()
                    .println(String.format(
                            Locale.ROOT,
                            "%siteration %d: log-likelihood %.6f%s",
                            run,
                            step.number(),
                            step.logLikelihood(),
                            objective));
        }
    }
}
