package org.hmmtagger.app.hmm;

import java.io.IOException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.report.internal.hmm.FilteredRows;
import picocli.CommandLine.Command;

@Command(
        name = "filter",
        description =
                "Answers each observation as it arrives, with the probability of each state given the past."
                        + " Symbols go on from line to line until a blank one, and --json prints an object for each observation.")
final class FilterCommand extends SequenceCommand {
    FilterCommand(Console console) {
        super(console);
    }

    @Override
    void run(AnyHmm model) throws IOException {
        read(model, Reading.Layout.OBSERVATIONS, new FilteredRows(model, held(model), json, console.out(), console));
    }
}
