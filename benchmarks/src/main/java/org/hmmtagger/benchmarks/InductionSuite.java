package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.Evaluation;

/** How well 49 states induced from ewt's training words match the XPOS tags of its test set. */
final class InductionSuite {
    private InductionSuite() {}

    static void run() throws IOException {
        Data.Split ewt = Data.treebank("ewt/", "xpos");
        Training usual = Training.defaults().with("states", "49");
        Table.header("one-to-one / many-to-one", "seed 1", "seed 2", "seed 3");
        row("defaults", ewt, usual);
        row("`--iterations 50`", ewt, usual.with("iterations", "50"));
        row("`--start random`", ewt, usual.with("start", "random"));
    }

    private static void row(String name, Data.Split split, Training training) {
        List<String> cells = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Evaluation scores = Evaluation.of(
                    Methods.trainer("unsupervised").train(split.train(), training.withSeed(seed)), split.test());
            cells.add(String.format(
                    Locale.ROOT,
                    "%.3f / %.3f",
                    scores.oneToOne().fraction(),
                    scores.manyToOne().fraction()));
        }
        Table.row("%s | %s", name, String.join(" | ", cells));
    }
}
