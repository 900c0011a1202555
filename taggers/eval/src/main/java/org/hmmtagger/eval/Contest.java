package org.hmmtagger.eval;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Scores one tagger, or two against each other, on the same gold sentences. Sentences are added one at a time and not
 * kept. Not safe to share between threads.
 */
public final class Contest {
    private final List<Result> results;
    private final Comparison comparison = new Comparison();

    private Contest(List<Contestant> contestants) {
        results = contestants.stream().map(Result::new).toList();
    }

    /**
     * Starts with no sentences.
     *
     * @throws IllegalArgumentException unless there are one or two contestants
     */
    public static Contest of(Contestant... contestants) {
        if (contestants.length < 1 || contestants.length > 2) {
            throw new IllegalArgumentException("a contest is of one or two taggers, not " + contestants.length);
        }
        return new Contest(List.of(contestants));
    }

    /** Tags the words of a gold sentence with each contestant, and scores the results. */
    public void add(Sentence gold) {
        add(gold, null, false);
    }

    /** Adds a gold sentence with its running text, as {@link RawEvaluation#add} takes it. */
    public void add(Sentence gold, @Nullable String text, boolean startsParagraph) {
        Sentence first = results.get(0).add(gold, text, startsParagraph);
        if (results.size() > 1) {
            comparison.add(gold, first, results.get(1).add(gold, text, startsParagraph));
        }
    }

    /** Returns a result for each contestant, in their order. */
    public List<Result> results() {
        return results;
    }

    /**
     * Returns the paired test of the first contestant against the second.
     *
     * @throws IllegalStateException if there is only one
     */
    public Comparison comparison() {
        if (results.size() < 2) {
            throw new IllegalStateException("a comparison needs two contestants");
        }
        return comparison;
    }
}
