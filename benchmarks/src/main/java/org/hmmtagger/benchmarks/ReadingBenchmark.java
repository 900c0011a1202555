package org.hmmtagger.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.EnglishTokenizer;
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

/** One operation decodes and parses a file that is already in memory. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
@SuppressWarnings("NullAway.Init")
public class ReadingBenchmark {
    @Param("")
    String file;

    @Param("columns")
    String format;

    private byte[] bytes;
    private ReadOptions options;

    static ReadOptions options(Format format) {
        boolean untagged = format == Format.TEXT || format == Format.TOKENS;
        return (untagged ? ReadOptions.untagged(new EnglishTokenizer()) : ReadOptions.tagged()).withFormat(format);
    }

    @Setup
    public void load() throws IOException {
        bytes = Files.readAllBytes(Path.of(file));
        options = options(Format.named(format));
    }

    @Benchmark
    public void read(Blackhole sink) throws IOException {
        try (CorpusReader reader = CorpusReader.open(new ByteArrayInputStream(bytes), file, options)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                sink.consume(entry);
            }
        }
    }
}
