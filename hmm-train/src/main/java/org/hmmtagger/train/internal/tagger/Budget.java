package org.hmmtagger.train.internal.tagger;

import java.util.function.DoubleFunction;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.SavedSize;

/** Divides a limit on the saved size among the tables. Each keeps what is commonest, and the words get what is left. */
record Budget(long bytes) {
    private static final double STATES = 0.14;
    private static final double TAG_PAIR_ROWS = 0.05;
    private static final double STATE_ROWS = 0.12;
    private static final double PAIRS = 0.16;
    private static final double PAIR_ROWS = 0.08;
    private static final double GUESSER = 0.04;
    private static final double CAPITALS = 0.025;

    /** What a key takes in a perfect hash table, with its share of the spare slots and of the seeds. */
    static final double BYTES_A_KEY = 10.2;

    boolean isLimited() {
        return bytes != Long.MAX_VALUE;
    }

    /** A state has a row of costs, a row of links, and the place of its row and its tag. */
    int states(int width) {
        return most(STATES, 3 * width + 8);
    }

    int tagPairRows(int width) {
        return most(TAG_PAIR_ROWS, width);
    }

    int stateRows(int width) {
        return most(STATE_ROWS, width);
    }

    int pairs() {
        return most(PAIRS, BYTES_A_KEY);
    }

    int pairRows(int width) {
        return most(PAIR_ROWS, width);
    }

    int capitals() {
        return most(CAPITALS, BYTES_A_KEY);
    }

    int guesserBytes() {
        return most(GUESSER, 1);
    }

    /** Returns the tagger whose words take what its other tables leave, given how to make one for some bytes of words. */
    <T extends Tagger> T fit(DoubleFunction<T> withWordBytes) {
        if (!isLimited()) {
            return withWordBytes.apply(Double.POSITIVE_INFINITY);
        }
        T tagger = withWordBytes.apply(0);
        double left = (double) (bytes - SavedSize.of(tagger));
        // The size of a hash table is only estimated, so a second try may be needed.
        for (; left > 0; left = 0.97 * left - 64) {
            tagger = withWordBytes.apply(left);
            if (SavedSize.of(tagger) <= bytes) {
                break;
            }
        }
        return tagger;
    }

    private int most(double share, double bytesEach) {
        return (int) (share * (double) bytes / bytesEach);
    }
}
