package org.hmmtagger.report.internal.trellis;

import java.util.Locale;

/** The numbers that a trellis can show. */
public enum View {
    VITERBI("δ", "Viterbi δ: the score of the best path to each cell"),
    ALPHA("α", "Forward α: the sum over all paths to each cell"),
    BETA("β", "Backward β: the sum over all paths on from each cell"),
    GAMMA("γ", "Posterior γ: the probability of each cell, given the whole sequence");

    private final String letter;
    private final String title;

    View(String letter, String title) {
        this.letter = letter;
        this.title = title;
    }

    String letter() {
        return letter;
    }

    public String title() {
        return title;
    }

    double logValue(Cell cell) {
        return switch (this) {
            case VITERBI -> cell.logViterbi();
            case ALPHA -> cell.logAlpha();
            case BETA -> cell.logBeta();
            case GAMMA -> Math.log(cell.gamma());
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
