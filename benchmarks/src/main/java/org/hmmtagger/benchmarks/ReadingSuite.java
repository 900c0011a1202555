package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.openjdk.jmh.runner.RunnerException;

/** Each reader's warm speed on one thread, from bytes to sentences. */
final class ReadingSuite {
    private ReadingSuite() {}

    static void run() throws IOException, RunnerException {
        Table.header("format", "corpus", "MB", "MB/s", "million tokens/s");
        List<Sentence> brown = Data.read("brown", "");
        for (Format format :
                List.of(Format.TEXT, Format.TOKENS, Format.COLUMNS, Format.SLASH, Format.UNDERSCORE, Format.JSON)) {
            CorpusWriter writer = CorpusWriter.of(format, "");
            Path file = Data.write("reading." + format, brown, Data.tokens(brown), sentence -> {
                StringBuilder text = new StringBuilder();
                writer.append(Entry.of(sentence), sentence, text);
                return text.toString();
            });
            measure(format, "brown", file);
        }
        measure(Format.CONLLU, "ewt train", Data.corpus("ewt/train.conllu"));
        measure(Format.PKU, "peoples-daily, in GBK", Data.corpus("peoples-daily/199801.txt"));
        measure(Format.PTB, "wsj-sample trees", joined("wsj-sample/combined"));
        measure(Format.PTB, "wsj-sample .pos", joined("wsj-sample/tagged"));
        measure(
                Format.BNC,
                "brown as BNC XML",
                Data.write("reading.xml", brown, Data.tokens(brown), ReadingSuite::xml));
    }

    private static void measure(Format format, String corpus, Path file) throws IOException, RunnerException {
        double seconds = Jmh.run(Jmh.options(ReadingBenchmark.class, "read")
                        .param("file", file.toString())
                        .param("format", format.toString()))
                .iterator()
                .next()
                .getPrimaryResult()
                .getScore();
        double megabytes = (double) Files.size(file) / 1e6;
        double tokens = (double) Data.tokens(CorpusReader.readAll(file, ReadingBenchmark.options(format)));
        Table.row(
                "%s | %s | %.1f | %.0f | %.1f", format, corpus, megabytes, megabytes / seconds, tokens / 1e6 / seconds);
    }

    private static Path joined(String folder) throws IOException {
        Path all = Data.work("reading.ptb");
        try (Stream<Path> files = Files.list(Data.corpus(folder));
                OutputStream out = Files.newOutputStream(all)) {
            for (Path file :
                    files.filter(path -> !path.endsWith("README")).sorted().toList()) {
                Files.copy(file, out);
            }
        }
        return all;
    }

    private static String xml(Sentence sentence) {
        StringBuilder xml = new StringBuilder("<s>");
        for (int i = 0; i < sentence.size(); i++) {
            // A tag that holds an apostrophe is punctuation, which the BNC calls PUQ.
            String tag = sentence.tag(i).contains("'") ? "PUQ" : sentence.tag(i);
            String word = sentence.word(i).replace("&", "&amp;").replace("<", "&lt;");
            xml.append("<w c5=\"").append(tag).append("\">").append(word).append(" </w>");
        }
        return xml.append("</s>\n").toString();
    }
}
