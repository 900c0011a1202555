package org.hmmtagger.app.hmm;

import java.io.IOException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.PosteriorReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "posteriors", description = "Gives the probability of each state at each position.")
final class PosteriorsCommand extends SequenceCommand {
    @Option(names = "--filter", description = "Conditions on the past only, not on the whole sequence.")
    boolean filter;

    @Option(
            names = "--transitions",
            description = "Adds the expected number of each transition, which JSON always has.")
    boolean transitions;

    PosteriorsCommand(Console console) {
        super(console);
    }

    @Override
    void checkOptions() {
        if (filter && transitions) {
            throw new UsageException("--transitions needs the whole sequence, and cannot go with --filter");
        }
    }

    @Override
    void answer(Query query) throws IOException {
        PosteriorReport report = new PosteriorReport(query.hmm().states(), query.lattice(), decoder, filter);
        if (json) {
            Json.writeLine(report.toJson(), console.out());
        } else {
            console.out().print(query.number() > 1 ? "\n" : "");
            console.out().print(report.toText(query.sequence().symbols(), transitions));
        }
    }
}
