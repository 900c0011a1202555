package org.hmmtagger.train.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.Smoothers;

/**
 * How the previous tag changes a word's emission. By Bayes' rule, P(word | tag, previous) / P(word | tag) equals
 * P(previous | word, tag) / P(previous | tag), which needs only distributions over tags.
 */
final class PreviousTags {
    private static final double BACKOFF_WEIGHT = 6;

    private final States states;
    private final float[][] byTag;

    /** A row for each shape state, from all words of its shape and not only the rare ones. */
    private final float[][] byShape;

    private final float[][] byState;

    PreviousTags(States states, Tallies tallies) {
        this.states = states;
        int width = states.width;
        Smoother smoother = Smoothers.named("witten-bell:weight=" + BACKOFF_WEIGHT);
        byTag = tallies.beforeTag.smooth(Tally.first(width), smoother, (tag, row) -> Arrays.fill(row, 1.0 / width));
        byShape = tallies.beforeShape.smooth(
                Arrays.stream(states.shapes).asLongStream().toArray(),
                smoother,
                (shape, row) -> Tally.copy(byTag[(int) (shape % width)], row));
        byState = tallies.beforeState.smooth(Tally.first(states.size()), smoother, (context, row) -> {
            int state = (int) context;
            Tally.copy(isShapeState(state) ? byShape[state - width] : byTag[states.tag(state)], row);
        });
    }

    private boolean isShapeState(int state) {
        return state >= states.width && state < states.firstWordState;
    }

    double ratio(int state, int previousTag) {
        return state < states.width ? 1 : byState[state][previousTag] / byTag[states.tag(state)][previousTag];
    }

    /** Returns the ratio of all words of the shape that a shape state stands for. */
    double shapeRatio(int shapeState, int previousTag) {
        return states.isCaseless(shapeState)
                ? 1
                : byShape[shapeState - states.width][previousTag] / byTag[states.tag(shapeState)][previousTag];
    }

    /** A word state knows no case, so its ratio is multiplied by its shape's. Returns the sum that this must be divided by. */
    double normaliser(int state, int shape) {
        int shapeState = states.shapeStates[shape * states.width + states.tag(state)];
        if (state < states.firstWordState || !isShapeState(shapeState)) {
            return 1;
        }
        double sum = 0;
        for (int previousTag = 0; previousTag < states.width; previousTag++) {
            sum += byState[state][previousTag] * shapeRatio(shapeState, previousTag);
        }
        return sum;
    }
}
