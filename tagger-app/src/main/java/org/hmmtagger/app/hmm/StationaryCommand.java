package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.MarkovChain;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.ChainReport;
import org.hmmtagger.train.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stationary",
        description = "Gives the long-run distribution of a model's states, or that after N steps.")
final class StationaryCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL.json", description = "An HMM, or only states and transition.")
    String modelFile = "";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Adds the distribution and the transitions after N steps.")
    @Nullable
    Long steps;

    @Option(
            names = "--durations",
            description = "Adds how many steps a stay in each state lasts on average, which JSON always has.")
    boolean durations;

    @Option(names = "--json", description = "Prints one object.")
    boolean json;

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    StationaryCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (steps != null && steps < 0) {
            throw new UsageException("--steps must be at least 0, not " + steps);
        }
        Estimator estimator = smoothing.estimator();
        try (Reader in = SequenceOptions.open(modelFile, null, console)) {
            MarkovChain chain = HmmJson.readChain(in, SequenceOptions.name(modelFile), estimator::distributions);
            ChainReport report = new ChainReport(chain, steps);
            console.out().print(json ? Json.line(report.toJson()) : report.toText(durations));
        }
        return 0;
    }
}
