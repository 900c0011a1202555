package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import opennlp.tools.postag.POSTaggerME;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.io.ModelFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation tags the Brown corpus, or every n-th sentence of it, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 3, time = 2)
@SuppressWarnings("NullAway.Init")
public class TaggingBenchmark {
    @State(Scope.Thread)
    public static class Text {
        @Param("1")
        int every;

        List<Sentence> sentences;

        @Setup
        public void read() throws IOException {
            sentences = brown(every);
        }
    }

    /** New strings for each pass, as a string remembers its hash and real input has not been hashed before. */
    @State(Scope.Thread)
    public static class FreshText {
        String[][] sentences;

        @Setup(Level.Invocation)
        public void copy(Text text) {
            sentences = text.sentences.stream()
                    .map(sentence -> sentence.words().stream()
                            .map(word -> String.valueOf(word.toCharArray()))
                            .toArray(String[]::new))
                    .toArray(String[][]::new);
        }
    }

    @State(Scope.Thread)
    public static class Ours {
        @Param("")
        String model;

        Tagger tagger;
        Tagger.Session session;
        final int[] tagIds = new int[1024];

        @Setup
        public void load() throws IOException {
            tagger = ModelFile.read(Path.of(model)).tagger();
            session = tagger.newSession();
        }
    }

    @State(Scope.Thread)
    public static class Peer {
        @Param("")
        String model;

        POSTaggerME tagger;

        @Setup
        public void load() throws IOException {
            tagger = OpenNlp.load(Path.of(model));
        }
    }

    static List<Sentence> brown(int every) throws IOException {
        List<Sentence> all = Data.read("brown", "");
        return IntStream.range(0, all.size())
                .filter(i -> i % every == 0)
                .mapToObj(all::get)
                .toList();
    }

    @Benchmark
    public void strings(Ours ours, FreshText text, Blackhole sink) {
        for (String[] words : text.sentences) {
            Sentence sentence = Sentence.of(words);
            ours.session.tag(sentence, ours.tagIds);
            sink.consume(sentence.withTags(ours.tagger.tagSet(), ours.tagIds));
        }
    }

    @Benchmark
    public void ids(Ours ours, Text text, Blackhole sink) {
        for (int i = 0; i < text.sentences.size(); i++) {
            ours.session.tag(text.sentences.get(i), ours.tagIds);
            sink.consume(ours.tagIds[0]);
        }
    }

    @Benchmark
    public void openNlp(Peer peer, FreshText text, Blackhole sink) {
        for (String[] words : text.sentences) {
            sink.consume(peer.tagger.tag(words));
        }
    }
}
