package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** The HMM beside OpenNLP on ewt XPOS: training as whole processes, and warm tagging of Brown. */
final class TaggingSuite {
    private TaggingSuite() {}

    static void run() throws IOException, InterruptedException, RunnerException {
        OpenNlp.Trained peer = OpenNlp.onEwt("xpos");
        Path model = Data.work("hmm-xpos.model");
        double training = Processes.medians(
                        5, Processes.tagger("train", Data.corpus("ewt/train.conllu"), "--tags", "xpos", "-o", model))
                .get(0)
                .seconds();
        Table.header("measure", "hmm-tagger", "OpenNLP", "ratio");
        Table.row(
                "training, whole process | %.2f s | %.1f s | %.0f×",
                training, peer.seconds(), peer.seconds() / training);
        double ours = tokensPerSecond("strings", model, 1);
        double theirs = tokensPerSecond("openNlp", peer.model(), 1);
        Table.row("warm tagging, tokens/s | %,.0f | %,.0f | %.0f×", ours, theirs, ours / theirs);
        double warmTwo = Jmh.run(options("ids", model, 1).threads(2))
                .iterator()
                .next()
                .getPrimaryResult()
                .getScore();
        RunResult ids = Jmh.run(options("ids", model, 1).addProfiler(GCProfiler.class))
                .iterator()
                .next();
        // Each of the two threads tags the whole corpus in that time.
        Table.row(
                "warm tagging, two threads over one | | | %.2f×",
                2 * ids.getPrimaryResult().getScore() / warmTwo);
        double bytes = Objects.requireNonNull(ids.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        Table.row("bytes allocated per token, ids out | %.4f | | ", bytes / Data.tokens(TaggingBenchmark.brown(1)));
    }

    static double tokensPerSecond(String benchmark, Path model, int every) throws IOException, RunnerException {
        RunResult result = Jmh.run(options(benchmark, model, every)).iterator().next();
        return (double) Data.tokens(TaggingBenchmark.brown(every))
                / result.getPrimaryResult().getScore();
    }

    private static ChainedOptionsBuilder options(String benchmark, Path model, int every) throws IOException {
        return Jmh.options(TaggingBenchmark.class, benchmark)
                .param("model", model.toString())
                .param("every", Integer.toString(every));
    }
}
