package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.eval.Evaluation;

/** The HMM tagger's accuracy on every corpus with the same defaults, and how far its confidence can be trusted. */
final class AccuracySuite {
    private static final double[] BIN_ENDS = {0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1};

    private AccuracySuite() {}

    static void run() throws IOException {
        Table.header("test set", "`hmm`", "known words", "unknown words", "`--beam 0`", "`--order 1`", "`baseline`");
        row("ewt UPOS", Data.treebank("ewt/", "upos"));
        row("ewt XPOS", Data.treebank("ewt/", "xpos"));
        row("chinese-gsd traditional UPOS", Data.treebank("chinese-gsd/traditional-", "upos"));
        row("hungarian UPOS", Data.treebank("hungarian/", "upos"));
        row("vietnamese UPOS", Data.treebank("vietnamese/", "upos"));
        row("brown, all tags", Data.tenths("brown"));
        row("peoples-daily", Data.tenths("peoples-daily"));
        calibration(
                Methods.trainer("hmm").train(Data.read("ewt/train.conllu", "xpos")),
                Data.read("ewt/dev.conllu", "xpos"));
    }

    private static void row(String name, Data.Split split) {
        Trainer hmm = Methods.trainer("hmm");
        Evaluation usual = Evaluation.of(hmm.train(split.train()), split.test());
        Table.row(
                "%s | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f",
                name,
                100 * usual.accuracy().fraction(),
                100 * usual.knownAccuracy().fraction(),
                100 * usual.unknownAccuracy().fraction(),
                100
                        * Evaluation.of(
                                        hmm.train(
                                                split.train(),
                                                Training.defaults().with("beam", "0")),
                                        split.test())
                                .accuracy()
                                .fraction(),
                100
                        * Evaluation.of(
                                        hmm.train(
                                                split.train(),
                                                Training.defaults().with("order", "1")),
                                        split.test())
                                .accuracy()
                                .fraction(),
                100
                        * Evaluation.of(Methods.trainer("baseline").train(split.train()), split.test())
                                .accuracy()
                                .fraction());
    }

    private static void calibration(Tagger tagger, List<Sentence> gold) {
        int[] tokens = new int[BIN_ENDS.length];
        int[] right = new int[BIN_ENDS.length];
        double[] claimed = new double[BIN_ENDS.length];
        Tagger.Session session = tagger.newSession();
        Decoder decoder = new Decoder();
        for (Sentence sentence : gold) {
            int[] tagIds = new int[sentence.size()];
            session.tag(sentence, tagIds);
            Marginals marginals = decoder.marginals(session.lattice(sentence, Constraints.none()));
            for (int i = 0; i < tagIds.length; i++) {
                double confidence = marginals.probability(i, tagIds[i]);
                int bin = 0;
                while (bin < BIN_ENDS.length - 1 && confidence >= BIN_ENDS[bin]) {
                    bin++;
                }
                tokens[bin]++;
                claimed[bin] += confidence;
                right[bin] += tagger.tagSet().name(tagIds[i]).equals(sentence.tag(i)) ? 1 : 0;
            }
        }
        Table.header("confidence on ewt dev XPOS, up to", "tokens", "mean confidence", "right");
        double error = 0;
        for (int bin = 0; bin < BIN_ENDS.length; bin++) {
            Table.row(
                    "%.2f | %,d | %.3f | %.3f",
                    BIN_ENDS[bin], tokens[bin], claimed[bin] / tokens[bin], (double) right[bin] / tokens[bin]);
            error += Math.abs(claimed[bin] - right[bin]);
        }
        System.out.printf(
                Locale.ROOT, "%nThe expected calibration error is %.4f.%n", error / (double) Data.tokens(gold));
    }
}
