package org.hmmtagger.rules.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Sentence;

/**
 * A record of how rules tagged a sentence.
 *
 * @param free the tags without any rule
 * @param constrained the tags after the constraints and, for a model, after decoding again
 * @param constraintCount how many of the firings, at the start, are those of constraints
 */
record Trace(int[] free, int[] constrained, List<Firing> firings, int constraintCount) {
    static Trace of(Run run, Sentence sentence) {
        List<Firing> firings = new ArrayList<>();
        run.cohorts.firings = firings;
        run.start(sentence);
        int[] free = Arrays.copyOf(run.cohorts.tags, sentence.size());
        run.constrain(sentence);
        int[] constrained = Arrays.copyOf(run.cohorts.tags, sentence.size());
        int constraintCount = firings.size();
        run.transform();
        run.cohorts.firings = null;
        return new Trace(free, constrained, firings, constraintCount);
    }

    /** Returns the transformations that would change a word if the model were less sure of its tag. */
    static List<Firing> heldBack(Run run, Sentence sentence) {
        run.start(sentence);
        run.constrain(sentence);
        boolean[] settled = run.cohorts.settled.clone();
        Arrays.fill(run.cohorts.settled, false);
        List<Firing> firings = new ArrayList<>();
        run.cohorts.firings = firings;
        run.transform();
        run.cohorts.firings = null;
        return firings.stream().filter(firing -> settled[firing.position()]).toList();
    }
}
