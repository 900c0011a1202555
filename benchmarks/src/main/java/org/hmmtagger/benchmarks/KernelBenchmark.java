package org.hmmtagger.benchmarks;

import java.util.concurrent.TimeUnit;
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

/** Forward, Viterbi and one iteration of Baum–Welch, over all the sequences of a {@link RandomHmm}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark {
    @Param({"ours", "textbook", "smile"})
    public String library;

    @Param({"4", "17", "49", "256"})
    public int states;

    /** The non-zero transitions from each state, if that is fewer than the states. */
    @Param("256")
    public int successors;

    private int[][] sequences;
    private Contestant contestant;

    /** Returns how many symbols one operation reads; fewer with many states, where the peers take seconds. */
    static int steps(int states) {
        return states > 100 ? 4000 : 20_000;
    }

    @Setup
    public void setUp() {
        RandomHmm data = RandomHmm.of(states, Math.min(states, successors), steps(states));
        sequences = data.sequences();
        contestant = Contestant.named(library, data);
    }

    @Benchmark
    public double forward() {
        double sum = 0;
        for (int[] sequence : sequences) {
            sum += contestant.logProbability(sequence);
        }
        return sum;
    }

    @Benchmark
    public int viterbi() {
        int sum = 0;
        for (int[] sequence : sequences) {
            sum += contestant.viterbi(sequence)[0];
        }
        return sum;
    }

    @Benchmark
    public double baumWelch() {
        return contestant.reestimate();
    }
}
