package org.hmmtagger.app.rules;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.rules.RuleTagger;
import org.hmmtagger.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

    @Parameters(paramLabel = "FILE", description = "Files or folders to tag; none, or -, means standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "Tag this text instead of files.")
    @Nullable
    String text;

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

    @Mixin
    final InputOptions input = new InputOptions();

    @Option(names = "--settle", description = "Keep only the most frequent of the readings that are left.")
    boolean settle;

    @Option(names = "--trace", description = "Write a word a line, with the rules that fired.")
    boolean trace;

    @Option(names = "--save", paramLabel = "MODEL", description = "Tag nothing, but write a model for tag and eval.")
    @Nullable
    String save;

    private long words;
    private long ambiguous;
    private long readings;

    ConstrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        checkOptions();
        RuleTagger tagger = tagger(rules == null ? Rules.parse("", "no rules") : RuleOptions.load(rules, console));
        if (save != null) {
            Model model = Model.of(tagger);
            ModelFile.write(tagColumn.isEmpty() ? model : model.withFact(Model.TAG_COLUMN, tagColumn), Path.of(save));
            return 0;
        }
        try (CorpusReader reader = open(ReadOptions.untagged(new AnyScript()))) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                print(tagger, entry.sentence(), console.out());
                if (!reader.ready()) {
                    console.out().flush();
                }
            }
        }
        console.out().flush();
        console.err()
                .printf(
                        Locale.ROOT,
                        "ambiguous after the rules: %d of %d words; %.2f readings a word%n",
                        ambiguous,
                        words,
                        (double) readings / Math.max(1, words));
        return 0;
    }

    private void checkOptions() throws IOException {
        if ((lexicon == null) == corpus.isEmpty()) {
            throw new UsageException("give either --lexicon or --corpus");
        }
        if (text != null && !files.isEmpty()) {
            throw new UsageException("give either --text or files, not both; does the text need quotes?");
        }
        if (save == null) {
            return;
        }
        if (text != null || !files.isEmpty()) {
            throw new UsageException("--save tags nothing; use the model with 'tagger tag -m'");
        }
        List<@Nullable String> sources = new ArrayList<>(corpus);
        sources.add(lexicon);
        sources.add(rules);
        for (String source : sources) {
            if (source != null
                    && Files.exists(Path.of(save))
                    && Files.exists(Path.of(source))
                    && Files.isSameFile(Path.of(save), Path.of(source))) {
                throw new UsageException("the model would overwrite " + source);
            }
        }
    }

    private RuleTagger tagger(Rules grammar) throws IOException {
        if (lexicon != null) {
            return grammar.withLexicon(Path.of(lexicon), console);
        }
        // --from and --encoding describe the text to tag, if there is one.
        InputOptions options = save == null ? new InputOptions() : input;
        ReadOptions tagged = ReadOptions.tagged().withUntaggedWords().withTagColumn(TagColumn.parse(tagColumn));
        return grammar.withLexiconOf(options.readAll(corpus, tagged, console).stream()
                .map(Sentence::withoutUntaggedWords)
                .toList());
    }

    private CorpusReader open(ReadOptions options) throws IOException {
        return text == null
                ? input.open(files, options, console)
                : CorpusReader.of(text, "--text", input.applyTo(options.withFormat(Format.TEXT), console));
    }

    private void print(RuleTagger tagger, Sentence sentence, PrintWriter out) {
        List<List<String>> left = tagger.readings(sentence);
        List<String> notes = trace ? tagger.explain(sentence) : List.of();
        StringJoiner line = trace ? new StringJoiner("\n", "", "\n\n") : new StringJoiner(" ", "", "\n");
        for (int i = 0; i < sentence.size(); i++) {
            List<String> tags = left.get(i);
            String shown = settle ? tags.get(0) : String.join("|", tags);
            line.add(sentence.word(i) + (trace ? "\t" + shown + "\t" + notes.get(i) : "/" + shown));
            words++;
            readings += tags.size();
            ambiguous += tags.size() > 1 ? 1 : 0;
        }
        out.print(line);
    }
}
