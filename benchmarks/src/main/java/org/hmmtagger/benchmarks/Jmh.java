package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.util.Collection;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH in forked JVMs, with its own report in the work folder. */
final class Jmh {
    private Jmh() {}

    /** Returns the options that run the benchmarks of a class whose names match a pattern. */
    static ChainedOptionsBuilder options(Class<?> benchmarks, String methods) throws IOException {
        return new OptionsBuilder()
                .include(benchmarks.getName() + "\\." + methods + "$")
                .forks(1)
                .shouldFailOnError(true)
                .output(Data.work(benchmarks.getSimpleName() + ".log").toString());
    }

    static Collection<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).run();
    }
}
