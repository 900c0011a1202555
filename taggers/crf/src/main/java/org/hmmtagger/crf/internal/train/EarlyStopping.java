package org.hmmtagger.crf.internal.train;

import java.util.Locale;
import org.hmmtagger.crf.internal.model.Chain;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.model.ScoreLattice;
import org.hmmtagger.crf.internal.model.States;
import org.hmmtagger.decode.Decoder;

/** Keeps the weights that tag the development set best. Without such a set, it keeps the latest. */
final class EarlyStopping {
    /** Checks in a row that may be worse than the best one. */
    private static final int PATIENCE = 4;

    private final Kind kind;
    private final States states;
    private final Examples dev;
    private float[] best;
    private double bestAccuracy = -1;
    private double latestAccuracy;
    private int bestIteration;
    private int worseChecks;

    EarlyStopping(Kind kind, States states, Examples dev) {
        this.kind = kind;
        this.states = states;
        this.dev = dev;
        best = new float[0];
    }

    void check(float[] weights, int iteration) {
        latestAccuracy = accuracy(weights);
        worseChecks++;
        if (latestAccuracy >= bestAccuracy) {
            best = best.length == weights.length ? best : new float[weights.length];
            System.arraycopy(weights, 0, best, 0, weights.length);
            bestAccuracy = latestAccuracy;
            bestIteration = iteration;
            worseChecks = 0;
        }
    }

    boolean isOutOfPatience() {
        return worseChecks >= PATIENCE;
    }

    float[] best() {
        return best;
    }

    /** Returns a note for a progress report. */
    String latest() {
        return dev.sentences() == 0 || bestAccuracy < 0
                ? ""
                : String.format(Locale.ROOT, ", dev %.2f%%", 100 * latestAccuracy);
    }

    /** Returns a note on what was kept. */
    String kept() {
        return dev.sentences() == 0
                ? ""
                : String.format(
                        Locale.ROOT, "; kept iteration %d, dev accuracy %.2f%%", bestIteration, 100 * bestAccuracy);
    }

    private double accuracy(float[] weights) {
        ScoreLattice lattice = new ScoreLattice(new Chain(kind, states, weights, true));
        Decoder decoder = new Decoder();
        int[] path = new int[dev.longest()];
        int right = 0;
        for (int sentence = 0; sentence < dev.sentences(); sentence++) {
            dev.score(sentence, weights, 0, lattice);
            lattice.normalise();
            decoder.viterbi(lattice, path);
            for (int i = 0; i < lattice.length(); i++) {
                int gold = dev.gold()[dev.firstToken()[sentence] + i];
                right += gold >= 0 && states.tag(gold) == states.tag(path[i]) ? 1 : 0;
            }
        }
        return (double) right / Math.max(1, dev.gold().length);
    }
}
