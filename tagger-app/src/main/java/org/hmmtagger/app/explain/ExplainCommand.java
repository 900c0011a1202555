package org.hmmtagger.app.explain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.HoldOption;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.Models;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.common.ViewOptions;
import org.hmmtagger.app.rules.RuleOptions;
import org.hmmtagger.app.tag.ModelChoice;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.report.internal.trellis.Diagram;
import org.hmmtagger.report.internal.trellis.TagLegend;
import org.hmmtagger.report.internal.trellis.TrellisText;
import org.hmmtagger.report.internal.trellis.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Shows why a sentence gets its tags: the candidates, their scores and the best path.")
public final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Text to explain. None, or -, is standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "The text itself, in place of a file.")
    @Nullable
    String text;

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = Models.HELP)
    @Nullable
    String modelName;

    @Option(names = "--top", paramLabel = "N", description = "The most cells to show for a word (default: 5).")
    int top = 5;

    @Mixin
    HoldOption hold = new HoldOption();

    @Mixin
    ViewOptions view = new ViewOptions();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (text != null && !files.isEmpty()) {
            throw new UsageException("give files or --text, not both");
        }
        if (top < 1) {
            throw new UsageException("--top must be at least 1, not " + top);
        }
        ModelChoice models = new ModelChoice(
                modelName,
                model -> new ModelChoice.Prepared(
                        TextTagger.of(model).tokenizer(),
                        rules.applyTo(model, console).tagger()));
        ReadOptions options = ReadOptions.untagged(models);
        try (CorpusReader reader = text == null
                ? input.open(files, options, console)
                : CorpusReader.of(text, "--text", input.applyTo(options.withFormat(Format.TEXT), console))) {
            int number = 0;
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                explain(models.taggerFor(entry.sentence()), entry, ++number);
            }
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
