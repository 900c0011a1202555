package org.hmmtagger.benchmarks;

import com.hankcs.hanlp.HanLP;
import com.hankcs.hanlp.seg.Segment;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hmmtagger.pretrained.TextTagger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation segments and tags the raw text of People's Daily, a paragraph a call, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 3, time = 2)
@SuppressWarnings("NullAway.Init")
public class ChineseBenchmark {
    @State(Scope.Thread)
    public static class Text {
        List<String> paragraphs;

        @Setup
        public void read() throws IOException {
            paragraphs = paragraphs();
        }
    }

    @State(Scope.Thread)
    public static class Ours {
        @Param("zh")
        String model;

        TextTagger tagger;

        @Setup
        public void load() {
            tagger = TextTagger.builtIn(model);
        }
    }

    @State(Scope.Thread)
    public static class Peer {
        final Segment segment = HanLP.newSegment().enablePartOfSpeechTagging(true);
    }

    static List<String> paragraphs() throws IOException {
        return Data.read("peoples-daily", "").stream()
                .map(sentence -> String.join("", sentence.words()))
                .toList();
    }

    @Benchmark
    public void ours(Ours ours, Text text, Blackhole sink) {
        for (String paragraph : text.paragraphs) {
            sink.consume(ours.tagger.tag(paragraph));
        }
    }

    @Benchmark
    public void hanLp(Peer peer, Text text, Blackhole sink) {
        for (String paragraph : text.paragraphs) {
            sink.consume(peer.segment.seg(paragraph));
        }
    }
}
