package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hmmtagger.benchmarks.Processes.Cost;
import org.hmmtagger.core.Sentence;

/** The command line from start to exit: one sentence, and ten million tokens of Brown. */
final class ProcessSuite {
    private static final long TOKENS = 10_000_000;

    private ProcessSuite() {}

    static void run() throws IOException, InterruptedException {
        Table.header("process", "seconds", "peak MB", "ratio");
        startUp();
        throughput();
        try (Stream<Path> files = Files.walk(Processes.IMAGE)) {
            long bytes = files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            System.out.printf(Locale.ROOT, "%nThe image takes %.1f MB.%n", bytes / 1e6);
        }
    }

    private static void startUp() throws IOException, InterruptedException {
        List<Cost> costs = Processes.medians(
                41,
                Processes.java("-cp", Data.ROOT.resolve("benchmarks/target/classes"), Hello.class.getName()),
                Processes.tagger("tag", "--text", "Steve Jobs, 42 years old, will join Apple."));
        row("hello world", costs.get(0), 1, "");
        row(
                "`tag --text`, one sentence",
                costs.get(1),
                costs.get(1).seconds() / costs.get(0).seconds(),
                "the time of hello world");
    }

    private static void throughput() throws IOException, InterruptedException {
        List<Sentence> brown = Data.read("brown", "");
        Path columns = Data.write("brown.columns", brown, TOKENS, ProcessSuite::column);
        Path lines = Data.write("brown.tokens", brown, TOKENS, sentence -> String.join(" ", sentence.words()) + "\n");
        Path raw = Data.write("brown.txt", brown, TOKENS, ProcessSuite::prose);
        List<Cost> costs = Processes.medians(
                5,
                Processes.tagger("tag", columns, "--from", "columns", "--threads", 1),
                Processes.tagger("tag", columns, "--from", "columns", "--threads", 2),
                Processes.tagger("tag", raw, "--from", "text", "--threads", 1));
        Cost peer = Processes.measure(
                OpenNlp.command("POSTagger", OpenNlp.onEwt("xpos").model()).redirectInput(lines.toFile()));
        double one = costs.get(0).seconds();
        row("OpenNLP, 10 million tokens", peer, 1, "");
        row("`tag`, the same in `columns`, one thread", costs.get(0), peer.seconds() / one, "the rate of OpenNLP");
        row("two threads", costs.get(1), one / costs.get(1).seconds(), "the rate of one");
        row("raw text, one thread", costs.get(2), one / costs.get(2).seconds(), "the rate of `columns`");
    }

    static String column(Sentence sentence) {
        return String.join("\n", sentence.words()) + "\n\n";
    }

    /** Puts Brown's punctuation back as it was printed. */
    static String prose(Sentence sentence) {
        return String.join(" ", sentence.words())
                        .replace("`` ", "\"")
                        .replace(" ''", "\"")
                        .replace("( ", "(")
                        .replaceAll(" ([.,;:?!)])", "$1")
                + "\n";
    }

    private static void row(String name, Cost cost, double ratio, String against) {
        String comparison = against.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f× %s", ratio, against);
        Table.row("%s | %.3f | %.0f | %s", name, cost.seconds(), cost.megabytes(), comparison);
    }
}
