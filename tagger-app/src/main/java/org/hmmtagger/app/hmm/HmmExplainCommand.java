package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ViewOptions;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.Trellis;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.report.internal.hmm.TrellisReport;
import org.hmmtagger.report.internal.trellis.Diagram;
import org.hmmtagger.report.internal.trellis.TrellisText;
import org.hmmtagger.report.internal.trellis.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Shows the trellis: each cell's score and best predecessor, and the best path.")
final class HmmExplainCommand extends SequenceCommand {
    @Mixin
    ViewOptions view = new ViewOptions();

    @Option(names = "--xi", description = "Adds the probability of each transition between each two positions.")
    boolean xi;

    HmmExplainCommand(Console console) {
        super(console);
    }

    @Override
    void run(AnyHmm model) throws IOException {
        read(model, whole(model, piece -> answer(model.states(), piece)));
    }

    private void answer(Vocabulary states, Piece whole) throws IOException {
        if (whole.lattice().length() > ViewOptions.MOST_POSITIONS) {
            throw whole.origin().fault("explain shows at most " + ViewOptions.MOST_POSITIONS + " symbols");
        }
        List<String> symbols = whole.texts();
        Diagram diagram = Diagram.of(states, symbols, whole.lattice());
        int digits = view.digits();
        view.draw(diagram, whole.origin().number());
        TrellisReport report = new TrellisReport(states, symbols, Trellis.of(whole.lattice()));
        if (json) {
            print(whole.origin(), report.toJson(xi));
            return;
        }
        print(whole.origin(), TrellisText.ofHmm(diagram, view.views(View.VITERBI), digits));
        for (int t = 0; xi && t + 1 < symbols.size(); t++) {
            console.out().print(report.xiText(t));
        }
    }
}
