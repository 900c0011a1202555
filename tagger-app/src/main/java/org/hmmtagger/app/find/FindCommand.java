package org.hmmtagger.app.find;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.app.common.TextOptions;
import org.hmmtagger.app.common.ThreadsOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.common.WordsOption;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagColumn;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Query;
import org.hmmtagger.query.QueryException;
import org.hmmtagger.report.internal.find.Caret;
import org.hmmtagger.report.internal.find.Frequencies;
import org.hmmtagger.report.internal.find.HitFormat;
import org.hmmtagger.report.internal.find.Utf8;
import org.hmmtagger.search.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "find",
        description = "Searches text, documents or a corpus for a pattern of words, lemmas and tags.",
        footer = {
            "%nExamples:",
            "  tagger find '[word=\"time\" & upos=\"VERB\"] [upos=\"NOUN\"]' books/",
            "  tagger find '[upos=\"ADJ\"]+ \"service\"%%c' reviews.csv --field text --count",
            "  tagger find '[lemma=\"give\"] []{0,3} \"up\"' corpus.conllu -o hits.html"
        })
public final class FindCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "PATTERN",
            description = "As in CQP: \"word\", or [attribute=\"regex\"] with word, lemma, upos, xpos, tag or feats.")
    String pattern = "";

    @Parameters(index = "1..*", paramLabel = "FILE", description = TextOptions.FILES)
    List<String> files = new ArrayList<>();

    @Mixin
    final TextOptions input = new TextOptions();

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = ModelOption.HELP + " The default is the built-in one that has the pattern's layers.")
    @Nullable
    String model;

    @Option(names = "--tags", paramLabel = "COLUMN", description = "The column of a corpus that has its tags.")
    @Nullable
    String tagColumn;

    @Option(names = "--dictionary", paramLabel = "FILE", description = "Words to keep whole, as for tag.")
    @Nullable
    Path dictionary;

    @Mixin
    final WordsOption words = new WordsOption();

    @Mixin
    final ResultOptions results = new ResultOptions();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    FindCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        threads.count();
        Query query = query();
        Search search = search(query);
        HitFormat format = results.format(query, search.attributes(), console);
        ReadOptions options = tagColumn == null
                ? search.readOptions()
                : search.readOptions().withTagColumn(TagColumn.parse(tagColumn));
        try (CorpusReader reader = input.open(files, options, console);
                AtomicFile file = results.isToFile() ? AtomicFile.open(Path.of(results.file)) : null) {
            run(search, reader, format, file == null ? console.bytes() : file.stream());
            if (file != null) {
                file.commit();
            }
        }
        return 0;
    }

    private Query query() {
        try {
            return Query.compile(pattern);
        } catch (QueryException e) {
            throw new UsageException(e.getMessage() + "\n" + Caret.under(e), e);
        }
    }

    private Search search(Query query) throws IOException {
        Search search = model == null ? Search.of(query) : Search.of(query, Pipeline.load(model));
        if (dictionary != null) {
            String name = dictionary.toString();
            String lines = TextFiles.readAll(dictionary, Pipeline.LONGEST_DICTIONARY, console);
            search = search.withPipeline(pipeline -> pipeline.withDictionary(lines, name));
        }
        search = results.counted == null ? search : search.withAttribute(results.counted);
        return search.withPipeline(input.records::applyTo)
                .withPipeline(words::applyTo)
                .withWarnings(console);
    }

    private void run(Search search, CorpusReader reader, HitFormat format, OutputStream out) throws IOException {
        if (results.counted == null) {
            write(format.start(), out);
            search.run(reader, threads.count(), format::hits, parts -> Utf8.write(parts, out));
            write(format.end(), out);
            return;
        }
        Frequencies counts = new Frequencies(results.counted);
        search.run(reader, threads.count(), (entry, hits) -> counts.keysOf(hits), keys -> keys.forEach(counts::add));
        write(format.counts(counts), out);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
