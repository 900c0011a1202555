package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.benchmarks.Processes.Cost;

/** Searching raw text on one thread, beside tagging it with the same model. */
final class FindSuite {
    private static final long TOKENS = 10_000_000;
    private static final String PHRASE = "[word='.*ing'%c & upos='VERB'] [upos='ADP']";
    private static final String NOUN = "[upos='NOUN']";

    private FindSuite() {}

    static void run() throws IOException, InterruptedException {
        Path prose = Data.write("find.txt", Data.read("brown", ""), TOKENS, ProcessSuite::prose);
        List<String> names = List.of(
                "`tag -m en-upos`",
                "`find` a phrase",
                "every noun",
                "every noun, `--count`",
                "every noun, `--json`",
                "`tag -m en-upos --to json`");
        List<Cost> costs = Processes.medians(
                3,
                Processes.tagger("tag", prose, "-m", "en-upos", "--threads", 1),
                Processes.tagger("find", PHRASE, prose, "--threads", 1),
                Processes.tagger("find", NOUN, prose, "--threads", 1),
                Processes.tagger("find", NOUN, prose, "--threads", 1, "--count"),
                Processes.tagger("find", NOUN, prose, "--threads", 1, "--json"),
                Processes.tagger("tag", prose, "-m", "en-upos", "--threads", 1, "--to", "json"));
        Table.header("command", "seconds", "peak MB", "rate beside `tag`");
        for (int i = 0; i < names.size(); i++) {
            Cost cost = costs.get(i);
            Table.row(
                    "%s | %.2f | %.0f | %.2f×",
                    names.get(i), cost.seconds(), cost.megabytes(), costs.get(0).seconds() / cost.seconds());
        }
    }
}
