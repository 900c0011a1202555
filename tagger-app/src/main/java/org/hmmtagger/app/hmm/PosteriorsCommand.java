package org.hmmtagger.app.hmm;

import java.io.IOException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.report.internal.hmm.PosteriorReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "posteriors", description = "Gives the probability of each state at each position.")
final class PosteriorsCommand extends SequenceCommand {
    @Option(names = "--filter", description = "Conditions on the past only, not on the whole sequence.")
    boolean filter;

    @Option(
            names = "--transitions",
            description = "Adds the expected number of each transition, which JSON always has.")
    boolean transitions;

    @Mixin
    PictureOption picture = new PictureOption();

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
    void run(AnyHmm model) throws IOException {
        picture.draw(() -> {
            read(model, picture.watching(whole(model, piece -> answer(model, piece))));
            return model;
        });
    }

    private void answer(AnyHmm model, Piece whole) throws IOException {
        picture.add(whole, decoder);
        PosteriorReport report = new PosteriorReport(model.states(), whole.lattice(), decoder, filter);
        if (json) {
            print(whole.origin(), report.toJson());
        } else {
            print(whole.origin(), report.toText(whole.texts(), transitions));
        }
    }
}
