package org.hmmtagger.app.corpus;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.Comparison;
import org.hmmtagger.eval.Fold;
import org.hmmtagger.io.Entry;
import org.hmmtagger.report.internal.corpus.Result;

/** Trains and scores one or two methods on every fold of a corpus. */
final class CrossValidation {
    private final int folds;
    private final boolean contiguous;
    private final List<Method> methods = new ArrayList<>();

    private record Method(Trainer trainer, Training training, Contestant contestant) {}

    CrossValidation(int folds, boolean contiguous) {
        this.folds = folds;
        this.contiguous = contiguous;
    }

    void add(Trainer trainer, Training training) {
        if (trainer.method().equals("unsupervised")) {
            throw new UsageException("induced states differ from fold to fold; train one model and give it with -m");
        }
        boolean repeated =
                !methods.isEmpty() && methods.get(0).trainer().method().equals(trainer.method());
        methods.add(new Method(trainer, training, new Contestant(trainer.method() + (repeated ? " (defaults)" : ""))));
    }

    List<Result> run(List<Sentence> corpus, Comparison comparison, Progress progress) {
        for (int index = 0; index < folds; index++) {
            progress.update("folds", index, folds, "");
            Fold fold = contiguous ? Fold.contiguous(corpus, index, folds) : Fold.interleaved(corpus, index, folds);
            List<Contestant.Round> rounds =
                    methods.stream().map(method -> train(method, fold)).toList();
            fold.test().forEach(gold -> score(Entry.of(gold), rounds, comparison));
            rounds.forEach(Contestant.Round::endFold);
        }
        return methods.stream().map(method -> method.contestant().result()).toList();
    }

    static void score(Entry gold, List<Contestant.Round> rounds, Comparison comparison) {
        Sentence first = rounds.get(0).add(gold);
        if (rounds.size() > 1) {
            comparison.add(gold.sentence(), first, rounds.get(1).add(gold));
        }
    }

    private static Contestant.Round train(Method method, Fold fold) {
        Tagger tagger;
        try {
            tagger = method.trainer().train(fold.training(), method.training());
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
        Tagger kept = tagger.baseline();
        Tagger baseline = kept != null ? kept : Methods.trainer("baseline").train(fold.training());
        return method.contestant().start(tagger, baseline, null);
    }
}
