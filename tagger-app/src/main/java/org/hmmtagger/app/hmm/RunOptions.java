package org.hmmtagger.app.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ThreadsOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.train.BaumWelch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How Baum–Welch runs. What is not given keeps the library's default, which differs for symbols and numbers. */
final class RunOptions {
    private static final long SECOND = 1_000_000_000;

    @Option(
            names = "--iterations",
            paramLabel = "K",
            description = "The most iterations of a run (default: 100; for numbers, 500).")
    @Nullable
    Integer iterations;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "Stops at a relative gain below T (default: 1e-6; for numbers, 1e-8); 0 runs all K iterations.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--restarts",
            paramLabel = "N",
            description =
                    "Further runs from other starts; the best is kept (default: 0; for a new model of numbers, 9).")
    @Nullable
    Integer restarts;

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

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints no line for each iteration.")
    boolean quiet;

    private long lastReport = System.nanoTime();

    /** With {@code sparingly}, for fits of thousands of iterations, one is reported each second. */
    BaumWelch applyTo(BaumWelch defaults, boolean sparingly, Console console) {
        try {
            BaumWelch trainer = defaults.withSeed(seed)
                    .withThreads(threads.count())
                    .withListener(step -> report(step, sparingly, console));
            trainer = iterations == null ? trainer : trainer.withIterations(iterations);
            trainer = tolerance == null ? trainer : trainer.withTolerance(tolerance);
            trainer = restarts == null ? trainer : trainer.withRestarts(restarts);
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

    private void report(BaumWelch.Iteration step, boolean sparingly, Console console) {
        if (quiet || (sparingly && System.nanoTime() - lastReport < SECOND)) {
            return;
        }
        lastReport = System.nanoTime();
        String size = sparingly ? step.model().states().size() + " states, " : "";
        String run =
                step.restart() == 0 && (restarts == null || restarts == 0) ? "" : "restart " + step.restart() + ", ";
        String objective = priors.isEmpty() && priorFile == null
                ? ""
                : String.format(Locale.ROOT, ", with the prior %.6f", step.objective());
        console.err()
                .println(String.format(
                        Locale.ROOT,
                        "%siteration %d: log-likelihood %.6f%s",
                        size + run,
                        step.number(),
                        step.logLikelihood(),
                        objective));
    }
}
