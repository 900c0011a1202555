package org.hmmtagger.app.hmm;

import java.io.IOException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.report.internal.hmm.Follower;
import org.hmmtagger.report.internal.hmm.ForecastReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Gives the states and the observations that are to be expected after each sequence.")
final class ForecastCommand extends SequenceCommand {
    private static final int MOST_STEPS = 100_000;

    @Option(names = "--steps", paramLabel = "K", description = "How far to look ahead (default: 1).")
    int steps = 1;

    ForecastCommand(Console console) {
        super(console);
    }

    @Override
    void checkOptions() {
        if (steps < 1 || steps > MOST_STEPS) {
            throw new UsageException("--steps must be from 1 to " + MOST_STEPS + ", not " + steps);
        }
    }

    @Override
    void run(AnyHmm model) throws IOException {
        read(model, Follower.sink(model, held(model), ended -> {
            ForecastReport report = new ForecastReport(model, ended.filter(), steps);
            if (json) {
                print(ended.origin(), report.toJson());
            } else {
                print(ended.origin(), report.toText());
            }
        }));
    }
}
