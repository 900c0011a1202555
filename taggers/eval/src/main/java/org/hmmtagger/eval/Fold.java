package org.hmmtagger.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;

/**
 * One round of cross-validation. Over all the rounds, every sentence is tested on exactly once.
 *
 * @param training the sentences to train on
 * @param test the others
 */
public record Fold(List<Sentence> training, List<Sentence> test) {
    /**
     * Tests on the sentences {@code index}, {@code index + folds} and so on, counted from 0.
     *
     * @throws BadInputException if there are fewer sentences than folds
     */
    public static Fold interleaved(List<Sentence> corpus, int index, int folds) {
        return split(corpus, index, folds, i -> i % folds == index);
    }

    /**
     * Tests on one of {@code folds} runs of sentences, which keeps most documents on one side.
     *
     * @throws BadInputException if there are fewer sentences than folds
     */
    public static Fold contiguous(List<Sentence> corpus, int index, int folds) {
        return split(corpus, index, folds, i -> (long) i * folds / corpus.size() == index);
    }

    private static Fold split(List<Sentence> corpus, int index, int folds, IntPredicate isTest) {
        Objects.checkIndex(index, folds);
        if (corpus.size() < folds) {
            throw new BadInputException(
                    folds + " folds need at least " + folds + " sentences, but the corpus has " + corpus.size());
        }
        List<Sentence> training = new ArrayList<>();
        List<Sentence> test = new ArrayList<>();
        int position = 0;
        for (Sentence sentence : corpus) {
            (isTest.test(position++) ? test : training).add(sentence);
        }
        return new Fold(Collections.unmodifiableList(training), Collections.unmodifiableList(test));
    }
}
