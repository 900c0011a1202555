package org.hmmtagger.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.train.Expectation;
import org.hmmtagger.train.TrainingSet;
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

/** The E-step at 49 states over as many symbols as a treebank has words. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class EStepBenchmark {
    static final int STEPS = 200_000;

    @Param({"1", "2"})
    public int threads;

    private Hmm model;
    private TrainingSet sequences;

    @Setup
    public void setUp() {
        RandomHmm data = RandomHmm.of(49, STEPS);
        model = data.model();
        sequences = TrainingSet.of(List.of(data.sequences()));
    }

    @Benchmark
    public Expectation expect() {
        return sequences.expect(model, threads);
    }
}
