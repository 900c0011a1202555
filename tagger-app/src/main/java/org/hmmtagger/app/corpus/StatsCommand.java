package org.hmmtagger.app.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.eval.CorpusStats;
import org.hmmtagger.report.internal.corpus.StatsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stats",
        description = "Counts the sentences, words, tags and ambiguity of a corpus.",
        footer = {"%nExamples:", "  tagger stats brown/", "  tagger stats test.conllu --against train.conllu --json"})
public final class StatsCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final CorpusOptions corpus = new CorpusOptions();

    @Mixin
    final DocumentOptions documents = new DocumentOptions();

    @Option(names = "--against", paramLabel = "CORPUS", description = "Also count the words that this corpus lacks.")
    List<String> against = new ArrayList<>();

    @Option(names = "--top", paramLabel = "N", description = "How many ambiguous words to list. The default is 10.")
    int top = 10;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    StatsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (top < 0) {
            throw new UsageException("--top must be at least 0, not " + top);
        }
        CorpusStats stats = new CorpusStats();
        corpus.read(documents.options(corpus, false), "reading", console, entry -> {
            Sentence sentence = entry.sentence().withoutUntaggedWords();
            if (sentence.size() > 0) {
                stats.add(sentence);
            }
        });
        StatsReport report = new StatsReport(stats, against.isEmpty() ? null : readOther(), top);
        console.out().print(json ? report.toJson() : report.toText());
        return 0;
    }

    private CorpusStats readOther() throws IOException {
        CorpusOptions other = new CorpusOptions();
        other.files = against;
        other.tagColumn = corpus.tagColumn;
        other.input.format = corpus.input.format;
        other.input.encoding = corpus.input.encoding;
        CorpusStats stats = new CorpusStats();
        other.read(
                documents.options(other, false),
                "reading",
                console,
                entry -> stats.add(Sentence.of(entry.sentence().words())));
        return stats;
    }
}
