package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;

/**
 * The whole sentence at once (Lample et al. 2016): loss = log Σ exp score(path) − score(gold). Its derivative by any
 * score is the expected number of uses of that score, less the number in the gold path.
 */
final class CrfLoss implements Loss {
    /** Sentences' gradients are summed in fixed point, where the order of a sum does not matter. */
    private static final double ONE = 0x1p32;

    private final Network network;
    private final int start;
    private final int end;
    private final Decoder decoder = new Decoder();
    private final double[] row;
    private final double[][] uses;
    private final double[][] moves;
    private final long[][] gradient;
    private ScoreLattice lattice;

    CrfLoss(Network network) {
        this.network = network;
        int tags = network.tags();
        start = tags;
        end = tags + 1;
        row = new double[tags];
        uses = new double[tags + 2][tags];
        moves = Arrays.copyOf(uses, tags);
        gradient = new long[tags + 2][tags];
        lattice = new ScoreLattice(network.transitions());
    }

    @Override
    public void refresh() {
        lattice = new ScoreLattice(network.transitions());
    }

    @Override
    public double compute(Batch batch, int sentence, int[] gold) {
        int first = batch.start(sentence);
        lattice.reset(gold.length);
        for (int i = 0; i < gold.length; i++) {
            lattice.set(i, batch.token(first + i));
        }
        Marginals marginals = decoder.marginals(lattice);
        marginals.addExpectedTransitions(1, uses[start], moves, uses[end]);
        for (int i = 0; i < gold.length; i++) {
            marginals.row(i, row);
            row[gold[i]]--;
            float[] dScores = batch.token(first + i).dScores;
            for (int tag = 0; tag < row.length; tag++) {
                dScores[tag] = (float) row[tag];
            }
            uses[i == 0 ? start : gold[i - 1]][gold[i]]--;
        }
        uses[end][gold[gold.length - 1]]--;
        for (int from = 0; from < uses.length; from++) {
            for (int to = 0; to < row.length; to++) {
                gradient[from][to] += (long) (uses[from][to] * ONE);
            }
            Arrays.fill(uses[from], 0);
        }
        return marginals.logSum() - decoder.logScore(lattice, gold);
    }

    @Override
    public void absorb(Loss other) {
        long[][] theirs = ((CrfLoss) other).gradient;
        for (int from = 0; from < gradient.length; from++) {
            for (int to = 0; to < row.length; to++) {
                gradient[from][to] += theirs[from][to];
            }
            Arrays.fill(theirs[from], 0);
        }
    }

    @Override
    public void flushGradient() {
        float[][] target = network.crf().gradient();
        for (int from = 0; from < gradient.length; from++) {
            for (int to = 0; to < row.length; to++) {
                target[from][to] += (float) (gradient[from][to] / ONE);
            }
            Arrays.fill(gradient[from], 0);
        }
    }
}
