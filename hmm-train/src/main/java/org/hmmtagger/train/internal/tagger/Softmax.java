package org.hmmtagger.train.internal.tagger;

/** Turns scores into probabilities. */
final class Softmax {
    /** Scores this far below the best become exactly 0, which spares most of the work with a large tag set. */
    private static final float NEGLIGIBLE = -8;

    private Softmax() {}

    static void apply(float[] scores) {
        float best = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            best = score > best ? score : best;
        }
        float sum = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = scores[i] - best < NEGLIGIBLE ? 0 : (float) Math.exp(scores[i] - best);
            sum += scores[i];
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= sum;
        }
    }
}
