package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hmmtagger.benchmarks.Processes.Cost;
import org.hmmtagger.core.Sentence;

/** The command line on the same prose as plain text, a table, JSON Lines and a page. The argument is megabytes of prose. */
final class DocumentsSuite {
    private static final int SENTENCES_IN_A_RECORD = 3;
    private static final long PAGE_BYTES = 20_000_000;

    private DocumentsSuite() {}

    static void run(List<String> arguments) throws IOException, InterruptedException {
        long bytes = 1_000_000L * (arguments.isEmpty() ? 100 : Integer.parseInt(arguments.get(0)));
        List<String> texts = paragraphs(Data.read("brown", ""));
        IntFunction<String> text = i -> texts.get(i % texts.size());
        IntFunction<String> plain = i -> text.apply(i) + "\n\n";
        IntFunction<String> row = i -> i + ",\"" + text.apply(i).replace("\"", "\"\"") + "\",news\n";
        IntFunction<String> object =
                i -> "{\"id\":" + i + ",\"text\":\"" + text.apply(i).replace("\"", "\\\"") + "\",\"label\":\"news\"}\n";
        IntFunction<String> block = i -> "<div class=\"post\"><p>"
                + text.apply(i).replace("&", "&amp;").replace(" the ", " <a href=\"/t\">the</a> ") + "</p></div>\n";
        int records = count(plain, bytes);
        Path prose = write("prose.txt", "", plain, records);
        List<Cost> costs = Processes.medians(
                3,
                tag(128, prose),
                tag(128, write("prose.csv", "id,text,label\n", row, records), "--field", "text"),
                tag(128, write("prose.jsonl", "", object, records)),
                tag(128, prose, "--to", "json"));
        Table.header("input", "output", "seconds", "peak MB", "beside plain text");
        List<String> names =
                List.of("plain text | `slash`", "CSV | its records", "JSON Lines | its records", "plain text | `json`");
        for (int i = 0; i < names.size(); i++) {
            Cost cost = costs.get(i);
            Table.row(
                    "%s | %.2f | %.0f | %.2f×",
                    names.get(i), cost.seconds(), cost.megabytes(), costs.get(0).seconds() / cost.seconds());
        }
        Cost page =
                Processes.measure(tag(512, write("prose.html", "<!DOCTYPE html>", block, count(block, PAGE_BYTES))));
        Table.row("a page of 20 MB | `slash` | %.2f | %.0f | ", page.seconds(), page.megabytes());
    }

    private static List<String> paragraphs(List<Sentence> sentences) {
        List<String> texts = new ArrayList<>();
        for (int end = SENTENCES_IN_A_RECORD; end <= sentences.size(); end += SENTENCES_IN_A_RECORD) {
            List<String> lines = sentences.subList(end - SENTENCES_IN_A_RECORD, end).stream()
                    .map(sentence -> ProcessSuite.prose(sentence).strip())
                    .toList();
            texts.add(String.join(" ", lines));
        }
        return texts;
    }

    /** Returns how many records fill a size. */
    private static int count(IntFunction<String> records, long bytes) {
        int count = 0;
        for (long size = 0; size < bytes; count++) {
            size += records.apply(count).length();
        }
        return count;
    }

    private static Path write(String name, String header, IntFunction<String> records, int count) throws IOException {
        Path file = Data.work(name);
        try (var out = Files.newBufferedWriter(file)) {
            out.write(header);
            for (int i = 0; i < count; i++) {
                out.write(records.apply(i));
            }
        }
        return file;
    }

    private static ProcessBuilder tag(int heapMegabytes, Path file, String... options) {
        ProcessBuilder command = Processes.tagger("tag", file, "--threads", 1);
        command.command(
                Stream.concat(command.command().stream(), Stream.of(options)).toList());
        command.environment().put("TAGGER_OPTS", "-Xmx" + heapMegabytes + "m");
        return command;
    }
}
