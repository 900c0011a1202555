package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.benchmarks.Processes.Cost;
import org.hmmtagger.core.Sentence;

/** How the command line's time and memory grow with sentence length, tag count and corpus size. */
final class ScalingSuite {
    private static final long TOKENS = 2_000_000;

    private ScalingSuite() {}

    static void run() throws IOException, InterruptedException {
        List<Sentence> brown = Data.read("brown", "");
        List<String> words = brown.stream().flatMap(s -> s.words().stream()).toList();
        Table.header("tagging 2 million tokens, in sentences of", "seconds", "peak MB");
        for (int length : new int[] {20, 200, 2000, 200_000}) {
            List<Sentence> cut = new ArrayList<>();
            for (int from = 0; from + length <= words.size(); from += length) {
                cut.add(Sentence.of(words.subList(from, from + length)));
            }
            Cost cost = tag(Data.write("scaling.columns", cut, TOKENS, ProcessSuite::column), "en");
            Table.row("%,d | %.2f | %.0f", length, cost.seconds(), cost.megabytes());
        }
        Path text = Data.write("scaling.columns", brown, TOKENS, ProcessSuite::column);
        Table.header(
                "corpus", "tokens", "tags", "training s", "peak MB", "model MB", "tagging 2 million, s", "peak MB");
        List<Sentence> ewt = Data.read("ewt/train.conllu", "xpos");
        train("ewt UPOS", Data.read("ewt/train.conllu", "upos"), 1, text);
        train("ewt XPOS", ewt, 1, text);
        train("ewt XPOS, ten times over", ewt, 10, text);
        train("a tenth of brown", TaggingBenchmark.brown(10), 1, text);
        train("brown", brown, 1, text);
        train("brown, ten times over", brown, 10, text);
    }

    private static void train(String name, List<Sentence> corpus, int times, Path text)
            throws IOException, InterruptedException {
        long tokens = times * Data.tokens(corpus);
        Path file = Data.write(
                "scaling-train.columns",
                corpus,
                tokens,
                sentence -> IntStream.range(0, sentence.size())
                        .mapToObj(i -> sentence.word(i) + "\t" + sentence.tag(i) + "\n")
                        .collect(Collectors.joining("", "", "\n")));
        Path model = Data.work("scaling.model");
        Cost training = Processes.measure(Processes.tagger("train", file, "-o", model));
        Cost tagging = tag(text, model);
        Table.row(
                "%s | %,d | %d | %.1f | %.0f | %.1f | %.2f | %.0f",
                name,
                tokens,
                corpus.stream().flatMap(s -> s.tags().stream()).distinct().count(),
                training.seconds(),
                training.megabytes(),
                model.toFile().length() / 1e6,
                tagging.seconds(),
                tagging.megabytes());
    }

    private static Cost tag(Path text, Object model) throws IOException, InterruptedException {
        return Processes.medians(3, Processes.tagger("tag", text, "--from", "columns", "-m", model, "--threads", 1))
                .get(0);
    }
}
