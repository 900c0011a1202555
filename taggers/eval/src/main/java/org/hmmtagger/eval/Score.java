package org.hmmtagger.eval;

/**
 * How well predicted items, such as tags or spans, match the gold ones. A measure with nothing to divide by is 0.
 *
 * @param correct the items that are both gold and predicted
 * @param gold the items in the gold data
 * @param predicted the items that were predicted
 */
public record Score(long correct, long gold, long predicted) {
    /** Returns the share of the predicted items that are right. */
    public double precision() {
        return correct == 0 ? 0 : (double) correct / predicted;
    }

    /** Returns the share of the gold items that were found. */
    public double recall() {
        return correct == 0 ? 0 : (double) correct / gold;
    }

    /** Returns the harmonic mean of precision and recall. */
    public double f1() {
        return correct == 0 ? 0 : 2.0 * correct / (gold + predicted);
    }

    Score plus(Score other) {
        return new Score(correct + other.correct, gold + other.gold, predicted + other.predicted);
    }
}
