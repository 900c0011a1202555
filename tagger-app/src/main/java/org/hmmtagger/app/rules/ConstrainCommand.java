package org.hmmtagger.app.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.RuleOptions;
import org.hmmtagger.app.common.TextInput;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.corpus.ReadingsReport;
import org.hmmtagger.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "constrain",
        description = "Tags by a lexicon and rules alone, showing what stays ambiguous.",
        footer = {
            "%nExamples:",
            "  tagger constrain --corpus train.conllu --rules en-upos --text \"We can fish.\"",
            "  tagger constrain --lexicon words.txt --rules my.rules --save my.model"
        })
public final class ConstrainCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final TextInput input = new TextInput();

    @Option(names = "--rules", paramLabel = "FILE", description = RuleOptions.HELP + " Without it, all readings stay.")
    @Nullable
    String rules;

    @Option(names = "--lexicon", paramLabel = "FILE", description = "A word and its tags on each line.")
    @Nullable
    String lexicon;

    @Option(names = "--corpus", paramLabel = "CORPUS", description = "Draw the lexicon from a tagged corpus.")
    List<String> corpus = new ArrayList<>();

    @Option(names = "--tags", paramLabel = "COLUMN", description = "The corpus's column: upos, xpos, a number or name.")
    String tagColumn = "";

    @Option(names = "--settle", description = "Keep only the most frequent of the readings that are left.")
    boolean settle;

    @Option(names = "--trace", description = "Write a word a line, with the rules that fired.")
    boolean trace;

    @Option(names = "--save", paramLabel = "MODEL", description = "Tag nothing, but write a model for tag and eval.")
    @Nullable
    String save;

    ConstrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        ReadingsReport report = report(rules == null ? Rules.parse("", "no rules") : RuleOptions.load(rules, console));
        if (save != null) {
            Model model = Model.of(report.tagger());
            ModelFile.write(tagColumn.isEmpty() ? model : model.withFact(Model.TAG_COLUMN, tagColumn), Path.of(save));
            return 0;
        }
        try (CorpusReader reader = input.open(
                ReadOptions.untagged(input.records.applyTo(Pipeline.automatic()).tokenizer()), console)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                console.out().print(report.add(entry.sentence(), settle, trace));
                if (!reader.ready()) {
                    console.out().flush();
                }
            }
        }
        console.out().flush();
        console.err().println(report.summary());
        return 0;
    }

    private void checkOptions() {
        if ((lexicon == null) == corpus.isEmpty()) {
            throw new UsageException("give either --lexicon or --corpus");
        }
        if (save != null && input.isGiven()) {
            throw new UsageException("--save tags nothing; use the model with 'tagger tag -m'");
        }
    }

    private ReadingsReport report(Rules grammar) throws IOException {
        if (lexicon != null) {
            return new ReadingsReport(grammar.withLexicon(Path.of(lexicon), console));
        }
        // --from and --encoding describe the text to tag, if there is one.
        InputOptions options = save == null ? new InputOptions() : input.options;
        ReadOptions tagged = ReadOptions.tagged().withUntaggedWords().withTagColumn(TagColumn.parse(tagColumn));
        return new ReadingsReport(grammar.withLexiconOf(options.readAll(corpus, tagged, console).stream()
                .map(Sentence::withoutUntaggedWords)
                .toList()));
    }
}
