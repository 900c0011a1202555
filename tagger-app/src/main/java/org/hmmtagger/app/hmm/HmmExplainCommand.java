package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ViewOptions;
import org.hmmtagger.decode.Trellis;
import org.hmmtagger.report.internal.format.Json;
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
    void answer(Query query) throws IOException {
        List<String> symbols = query.sequence().symbols();
        if (symbols.size() > ViewOptions.MOST_POSITIONS) {
            throw query.sequence().fault("explain shows at most " + ViewOptions.MOST_POSITIONS + " symbols");
        }
        Diagram diagram = Diagram.of(query.hmm(), symbols, query.held());
        int digits = view.digits();
        view.draw(diagram, query.number());
        TrellisReport report = new TrellisReport(query.hmm().states(), symbols, Trellis.of(query.lattice()));
        if (json) {
            Json.writeLine(report.toJson(xi), console.out());
            return;
        }
        console.out().print(query.number() > 1 ? "\n" : "");
        console.out().print(TrellisText.ofHmm(diagram, view.views(View.VITERBI), digits));
        for (int t = 0; xi && t + 1 < symbols.size(); t++) {
            console.out().print(report.xiText(t));
        }
    }
}
