package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.io.ModelFile;
import org.openjdk.jmh.runner.RunnerException;

/** Every method with its default settings on ewt UPOS, or those that are named. */
final class MethodsSuite {
    private static final List<String> METHODS =
            List.of("baseline", "hmm", "tbl", "maxent", "memm", "perceptron", "crf", "rnn", "bilstm", "bilstm-crf");

    /** Slow methods would take minutes for each pass over all of Brown. */
    private static final int EVERY = 5;

    private MethodsSuite() {}

    static void run(List<String> named) throws IOException, InterruptedException, RunnerException {
        List<Sentence> test = Data.read("ewt/test.conllu", "upos");
        OpenNlp.Trained peer = OpenNlp.onEwt("upos");
        double peerRate = TaggingSuite.tokensPerSecond("openNlp", peer.model(), EVERY);
        Table.header("method", "accuracy", "training s", "beside OpenNLP", "tokens/s", "beside OpenNLP", "model MB");
        String format = "%s | %.2f | %.1f | %.2f× | %,.0f | %.2f× | %.1f";
        double peerAccuracy = 100 * OpenNlp.accuracy(peer.model(), test);
        Table.row(format, "OpenNLP maxent", peerAccuracy, peer.seconds(), 1.0, peerRate, 1.0, megabytes(peer.model()));
        for (String method : named.isEmpty() ? METHODS : named) {
            Path model = Data.work(method + ".model");
            ProcessBuilder train = Processes.tagger(
                    "train",
                    Data.corpus("ewt/train.conllu"),
                    "--dev",
                    Data.corpus("ewt/dev.conllu"),
                    "--method",
                    method,
                    "-o",
                    model);
            train.environment().put("TAGGER_OPTS", "-Xmx2g");
            double seconds = Processes.measure(train).seconds();
            double accuracy = 100
                    * Evaluation.of(ModelFile.read(model).tagger(), test)
                            .accuracy()
                            .fraction();
            double rate = TaggingSuite.tokensPerSecond("strings", model, EVERY);
            Table.row(
                    format,
                    "`" + method + "`",
                    accuracy,
                    seconds,
                    peer.seconds() / seconds,
                    rate,
                    rate / peerRate,
                    megabytes(model));
        }
    }

    private static double megabytes(Path file) {
        return file.toFile().length() / 1e6;
    }
}
