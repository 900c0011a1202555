package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.text.ChineseTokenizer;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Raw Chinese text: the built-in models' speed beside HanLP portable, and segmenters trained on People's Daily. */
final class ChineseSuite {
    private ChineseSuite() {}

    static void speed() throws IOException, RunnerException {
        double characters =
                ChineseBenchmark.paragraphs().stream().mapToLong(String::length).sum();
        double peer = characters / seconds(Jmh.options(ChineseBenchmark.class, "hanLp"));
        Table.header("segmenting and tagging", "characters/s", "beside HanLP");
        Table.row("HanLP portable | %,.0f | 1.00×", peer);
        for (String model : List.of("zh", "zh-upos")) {
            double ours = characters
                    / seconds(Jmh.options(ChineseBenchmark.class, "ours").param("model", model));
            Table.row("`%s` | %,.0f | %.2f×", model, ours, ours / peer);
        }
    }

    private static double seconds(ChainedOptionsBuilder options) throws RunnerException {
        return Jmh.run(options.forks(2)).iterator().next().getPrimaryResult().getScore();
    }

    /** Trains the HMM tagger with a segmenter of each method, or of those that are named. */
    static void segmenters(List<String> named) throws IOException {
        Data.Split split = Data.tenths("peoples-daily");
        Model words = Model.of(Methods.trainer("hmm").train(split.train()));
        Table.header("segmenter", "word F1", "tag F1");
        for (String method : named.isEmpty() ? List.of("hmm", "perceptron", "crf") : named) {
            Model model = words.withSegmenter(
                    ChineseTokenizer.trainSegmenter(Methods.trainer(method), split.train(), Training.defaults()));
            RawEvaluation scores = new RawEvaluation(TextTagger.of(model).tokenizer(), model.tagger()::tag);
            for (Sentence gold : split.test()) {
                scores.add(gold, String.join("", gold.words()), true);
            }
            Table.row(
                    "`%s` | %.2f | %.2f",
                    method, 100 * scores.words().f1(), 100 * scores.tags().f1());
        }
    }
}
