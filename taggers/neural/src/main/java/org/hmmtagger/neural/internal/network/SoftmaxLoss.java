package org.hmmtagger.neural.internal.network;

/** Each word by itself: loss = log Σ exp score − score(gold), whose derivative is the softmax less 1 at gold. */
final class SoftmaxLoss implements Loss {
    @Override
    public double compute(Batch batch, int sentence, int[] gold) {
        double loss = 0;
        for (int i = 0; i < gold.length; i++) {
            Token token = batch.token(batch.start(sentence) + i);
            loss += compute(token.scores, gold[i], token.dScores);
        }
        return loss;
    }

    private static double compute(float[] scores, int gold, float[] dScores) {
        float best = scores[0];
        for (float score : scores) {
            best = Math.max(best, score);
        }
        double sum = 0;
        for (int tag = 0; tag < scores.length; tag++) {
            dScores[tag] = (float) Math.exp(scores[tag] - best);
            sum += dScores[tag];
        }
        for (int tag = 0; tag < scores.length; tag++) {
            dScores[tag] = (float) (dScores[tag] / sum - (tag == gold ? 1 : 0));
        }
        return Math.log(sum) + best - scores[gold];
    }
}
