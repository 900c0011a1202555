package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** The HMM library beside textbook loops and Smile, at the given numbers of states, and its E-step on two threads. */
final class KernelSuite {
    private static final List<String> PROBLEMS = List.of("forward", "viterbi", "baumWelch");

    private KernelSuite() {}

    static void run(List<String> sizes) throws IOException, RunnerException {
        Table.header("ns a step", "states", "hmm-tagger", "textbook", "ratio", "Smile", "ratio", "not vectorised");
        for (String size : sizes.isEmpty() ? List.of("4", "17", "49", "256") : sizes) {
            int states = Integer.parseInt(size);
            requireSameAnswers(states);
            for (String problem : PROBLEMS) {
                double ours = perStep(options(problem, "ours", states), states);
                double textbook = perStep(options(problem, "textbook", states), states);
                double smile = perStep(options(problem, "smile", states), states);
                // Whatever this flag costs is what the JIT gained by vectorising.
                double scalar = perStep(options(problem, "ours", states).jvmArgsAppend("-XX:-UseSuperWord"), states);
                Table.row(
                        "%s | %d | %,.0f | %,.0f | %.1f× | %,.0f | %.1f× | %,.0f",
                        problem, states, ours, textbook, textbook / ours, smile, smile / ours, scalar);
            }
        }
        Table.header("ns a step at 256 states, with successors", "3", "12", "24");
        for (String problem : PROBLEMS) {
            Table.row(
                    "%s | %,.0f | %,.0f | %,.0f",
                    problem, sparse(problem, 3), sparse(problem, 12), sparse(problem, 24));
        }
        double one = eStep(1);
        double two = eStep(2);
        Table.header("ns a step at 49 states", "one thread", "two threads", "ratio");
        Table.row("E-step | %.0f | %.0f | %.2f×", one, two, one / two);
    }

    /** Times are comparable only if the libraries do the same work. */
    private static void requireSameAnswers(int states) {
        RandomHmm data = RandomHmm.of(states, 10 * RandomHmm.LENGTH);
        int[] sequence = data.sequences()[0];
        Contestant ours = Contestant.named("ours", data);
        for (String name : List.of("textbook", "smile")) {
            Contestant peer = Contestant.named(name, data);
            if (!(Math.abs(ours.logProbability(sequence) - peer.logProbability(sequence)) < 1e-9
                    && Arrays.equals(ours.viterbi(sequence), peer.viterbi(sequence))
                    && Math.abs(ours.reestimate() / peer.reestimate() - 1) < 1e-9)) {
                throw new IllegalStateException(name + " gives other answers at " + states + " states");
            }
        }
    }

    private static double sparse(String problem, int successors) throws IOException, RunnerException {
        return perStep(options(problem, "ours", 256).param("successors", Integer.toString(successors)), 256);
    }

    private static double eStep(int threads) throws IOException, RunnerException {
        return score(Jmh.options(EStepBenchmark.class, "expect").param("threads", Integer.toString(threads)))
                / EStepBenchmark.STEPS;
    }

    private static ChainedOptionsBuilder options(String problem, String library, int states) throws IOException {
        return Jmh.options(KernelBenchmark.class, problem)
                .param("library", library)
                .param("states", Integer.toString(states));
    }

    private static double perStep(ChainedOptionsBuilder options, int states) throws RunnerException {
        return score(options) / KernelBenchmark.steps(states);
    }

    private static double score(ChainedOptionsBuilder options) throws RunnerException {
        return Jmh.run(options).iterator().next().getPrimaryResult().getScore();
    }
}
