package org.hmmtagger.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;

/**
 * Trains and scores one method, or two against each other, on every {@link Fold} of a corpus. Words with {@link
 * Sentence#NO_TAG} are left out of training and of the scores. Immutable.
 */
public final class CrossValidation {
    private final int folds;
    private final boolean contiguous;
    private final List<Method> methods;

    private record Method(String name, Trainer trainer, Training training) {
        Contestant train(List<Sentence> corpus) {
            Tagger tagger = trainer.train(corpus, training);
            Contestant contestant = Contestant.of(name, tagger);
            return tagger.baseline() == null ? contestant.withBaselineFrom(corpus) : contestant;
        }
    }

    private CrossValidation(int folds, boolean contiguous, List<Method> methods) {
        if (folds < 2) {
            throw new IllegalArgumentException("cross-validation needs at least 2 folds, not " + folds);
        }
        this.folds = folds;
        this.contiguous = contiguous;
        this.methods = methods;
    }

    /** Tests on every n-th sentence in turn, for at least 2 folds. */
    public static CrossValidation interleaved(int folds) {
        return new CrossValidation(folds, false, List.of());
    }

    /** Tests on one run of sentences at a time, for at least 2 folds. That is closer to new documents. */
    public static CrossValidation contiguous(int folds) {
        return new CrossValidation(folds, true, List.of());
    }

    /** Adds a method with its default settings, under its own name. */
    public CrossValidation withMethod(Trainer trainer) {
        return withMethod(trainer.method(), trainer, Training.defaults());
    }

    /**
     * Adds a method, under the name that its result will have.
     *
     * @throws IllegalArgumentException if it induces its tags, or there are two methods already
     */
    public CrossValidation withMethod(String name, Trainer trainer, Training training) {
        if (!trainer.needsTags()) {
            throw new IllegalArgumentException("induced states differ from fold to fold");
        }
        if (methods.size() == 2) {
            throw new IllegalArgumentException("at most two methods can be compared");
        }
        List<Method> more = new ArrayList<>(methods);
        more.add(new Method(name, trainer, training));
        return new CrossValidation(folds, contiguous, List.copyOf(more));
    }

    /** Runs all folds in silence. */
    public Contest run(List<Sentence> corpus) {
        return run(corpus, (task, done, total, note) -> {});
    }

    /**
     * Runs all folds, and returns a result for each method.
     *
     * @throws org.hmmtagger.core.BadInputException if there are fewer tagged sentences than folds
     * @throws IllegalArgumentException if there is no method, or a setting is bad
     */
    public Contest run(List<Sentence> corpus, Progress progress) {
        List<Sentence> usable =
                corpus.stream().filter(gold -> !Gold.isBlank(gold)).toList();
        Contest contest = null;
        for (int index = 0; index < folds; index++) {
            progress.update("folds", index, folds, "");
            Fold fold = contiguous ? Fold.contiguous(usable, index, folds) : Fold.interleaved(usable, index, folds);
            List<Sentence> training = Gold.forTraining(fold.training());
            Contestant[] trained =
                    methods.stream().map(method -> method.train(training)).toArray(Contestant[]::new);
            if (contest == null) {
                contest = Contest.of(trained);
            } else {
                for (int i = 0; i < trained.length; i++) {
                    contest.results().get(i).enter(trained[i]);
                }
            }
            fold.test().forEach(contest::add);
            contest.results().forEach(Result::endFold);
        }
        return Objects.requireNonNull(contest);
    }
}
