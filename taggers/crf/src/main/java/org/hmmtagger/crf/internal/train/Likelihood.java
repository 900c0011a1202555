package org.hmmtagger.crf.internal.train;

import java.util.Arrays;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.crf.internal.model.Chain;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.model.ScoreLattice;
import org.hmmtagger.crf.internal.model.States;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;

/**
 * The loss of MaxEnt, MEMM and CRF: −Σ log P(gold) + l2 · Σ w². Its derivative by a weight is the feature's expected
 * count less its observed count, plus 2 · l2 · w (Lafferty, McCallum and Pereira 2001). With a margin, wrong tags score
 * that much more during training (Gimpel and Smith 2010).
 */
final class Likelihood implements Lbfgs.Objective {
    private static final int SENTENCES_PER_PIECE = 64;

    private final Kind kind;
    private final States states;
    private final Examples examples;
    private final Bundles bundles;
    private final double l2;
    private final double margin;
    private final Workers workers;
    private final float[] weights;
    private final Gradient[] parts;
    private final Decoder[] decoders;

    Likelihood(Kind kind, States states, Encoder.Encoded corpus, double l2, double margin, Workers workers) {
        this.kind = kind;
        this.states = states;
        this.l2 = l2;
        this.margin = margin;
        this.workers = workers;
        examples = corpus.examples();
        bundles = corpus.bundles();
        weights = new float[bundles.cells()];
        parts = new Gradient[workers.count()];
        decoders = new Decoder[workers.count()];
        Arrays.setAll(parts, worker -> new Gradient(examples.layout(), weights.length));
        Arrays.setAll(decoders, worker -> new Decoder());
    }

    @Override
    public double evaluate(float[] point, float[] gradient) {
        System.arraycopy(point, 0, weights, 0, point.length);
        bundles.sum(weights, workers);
        Chain chain = new Chain(Kind.CRF, states, weights, false);
        double[] losses = new double[(examples.sentences() + SENTENCES_PER_PIECE - 1) / SENTENCES_PER_PIECE];
        workers.forEach(losses.length, (worker, piece) -> {
            int from = piece * SENTENCES_PER_PIECE;
            int to = Math.min(examples.sentences(), from + SENTENCES_PER_PIECE);
            ScoreLattice lattice = new ScoreLattice(chain);
            losses[piece] = kind == Kind.CRF
                    ? globalLoss(from, to, lattice, decoders[worker], parts[worker])
                    : localLoss(from, to, lattice, parts[worker]);
        });
        bundles.forEach(workers, (worker, bundle) -> parts[worker].unbundle(bundles, parts, bundle));
        return Arrays.stream(losses).sum() + workers.sum(point.length, (from, to) -> gather(from, to, gradient));
    }

    private double gather(int from, int to, float[] gradient) {
        long[] total = parts[0].sums;
        for (int worker = 1; worker < parts.length; worker++) {
            long[] part = parts[worker].sums;
            for (int cell = from; cell < to; cell++) {
                total[cell] += part[cell];
                part[cell] = 0;
            }
        }
        double squares = 0;
        for (int cell = from; cell < to; cell++) {
            gradient[cell] = (float) (total[cell] / Gradient.ONE + 2 * l2 * weights[cell]);
            total[cell] = 0;
            squares += (double) weights[cell] * weights[cell];
        }
        return l2 * squares;
    }

    private double globalLoss(int from, int to, ScoreLattice lattice, Decoder decoder, Gradient gradient) {
        int size = states.size();
        int[] gold = examples.gold();
        double[] errors = new double[size];
        double[][] expected = new double[size + 2][size];
        double loss = 0;
        for (int sentence = from; sentence < to; sentence++) {
            double[] scores = examples.score(sentence, weights, margin, lattice);
            Marginals marginals = decoder.marginals(lattice);
            marginals.addExpectedTransitions(1, expected[size], expected, expected[size + 1]);
            loss += marginals.logSum();
            int first = examples.firstToken()[sentence];
            int length = examples.length(sentence);
            for (int i = 0; i <= length; i++) {
                int move = examples.transition(gold, first, i, length);
                loss -= weights[move];
                gradient.sums[move] -= (long) Gradient.ONE;
            }
            for (int i = 0; i < length; i++) {
                loss -= scores[i * size + gold[first + i]];
                marginals.row(i, errors);
                addErrors(first + i, errors, gradient);
            }
        }
        for (int row = 0; row < expected.length; row++) {
            for (int state = 0; state < size; state++) {
                gradient.sums[row * size + state] += (long) (expected[row][state] * Gradient.ONE);
            }
        }
        return loss;
    }

    /** For an MEMM, the gold previous tag is one more feature of each word. */
    private double localLoss(int from, int to, ScoreLattice lattice, Gradient gradient) {
        int size = states.size();
        int[] gold = examples.gold();
        double[] errors = new double[size];
        double loss = 0;
        for (int sentence = from; sentence < to; sentence++) {
            double[] scores = examples.score(sentence, weights, margin, lattice);
            int first = examples.firstToken()[sentence];
            for (int i = 0; i < examples.length(sentence); i++) {
                int previousRow = size * (i == 0 ? size : gold[first + i - 1]);
                for (int state = 0; kind == Kind.MEMM && state < size; state++) {
                    scores[i * size + state] += weights[previousRow + state];
                }
                double offset = lattice.weights(i, errors);
                double sum = 0;
                for (double weight : errors) {
                    sum += weight;
                }
                for (int state = 0; state < size; state++) {
                    errors[state] /= sum;
                }
                loss += offset + Math.log(sum) - scores[i * size + gold[first + i]];
                addErrors(first + i, errors, gradient);
                if (kind == Kind.MEMM) {
                    gradient.addToFullRow(previousRow);
                }
            }
        }
        return loss;
    }

    private void addErrors(int token, double[] probabilities, Gradient gradient) {
        probabilities[examples.gold()[token]] -= 1;
        gradient.set(probabilities);
        gradient.addTo(examples.rows(), token);
    }
}
