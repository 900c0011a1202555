package org.hmmtagger.app.explain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.HoldOption;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.app.common.RuleOptions;
import org.hmmtagger.app.common.TextInput;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.common.ViewOptions;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.trellis.Diagram;
import org.hmmtagger.report.internal.trellis.TagLegend;
import org.hmmtagger.report.internal.trellis.TrellisText;
import org.hmmtagger.report.internal.trellis.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Shows why a sentence gets its tags: the candidates, their scores and the best path.")
public final class ExplainCommand implements Callable<Integer> {
    private static final int SENTENCES_JUDGED = 300;

    private final Console console;

    @Mixin
    TextInput input = new TextInput();

    @Mixin
    ModelOption model = new ModelOption();

    @Option(names = "--top", paramLabel = "N", description = "The most cells to show for a word (default: 5).")
    int top = 5;

    @Mixin
    HoldOption hold = new HoldOption();

    @Mixin
    ViewOptions view = new ViewOptions();

    @Mixin
    RuleOptions rules = new RuleOptions();

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (top < 1) {
            throw new UsageException("--top must be at least 1, not " + top);
        }
        Pipeline pipeline = rules.applyTo(model.pipeline(console), console);
        try (CorpusReader reader =
                input.open(ReadOptions.untagged(input.records.applyTo(pipeline).tokenizer()), console)) {
            List<Sentence> first = new ArrayList<>();
            int number = 0;
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                explain(pipeline.taggerFor(entry.sentence()), entry, ++number);
                if (number <= SENTENCES_JUDGED) {
                    first.add(entry.sentence());
                }
            }
            console.out().flush();
            pipeline.checkLanguage(first, console);
        }
        return 0;
    }

    private void explain(Tagger tagger, Entry entry, int number) throws IOException {
        Sentence sentence = entry.sentence();
        if (sentence.size() > ViewOptions.MOST_POSITIONS) {
            throw BadInputException.at(
                    entry.source(),
                    entry.line(),
                    "explain shows at most " + ViewOptions.MOST_POSITIONS + " words a sentence");
        }
        Constraints.Builder held = Constraints.builder();
        hold.allowed(tagger.tagSet(), sentence.size()).forEach(held::allow);
        Diagram diagram = Diagram.of(tagger, sentence, held.build(), top);
        String table = TrellisText.ofTagger(diagram, view.views(View.VITERBI, View.GAMMA), view.digits());
        view.draw(diagram, number);
        console.out().print(number == 1 ? table : "\n" + table);
        console.out().print(TagLegend.of(diagram, tagger.tagSet()));
    }
}
