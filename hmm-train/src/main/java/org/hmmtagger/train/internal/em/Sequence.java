package org.hmmtagger.train.internal.em;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.lattice.Constraints;

/**
 * One training sequence.
 *
 * @param number its place in the input, from 1
 * @param states a state or a negative number for each symbol; empty if none is known
 */
public record Sequence(int number, int[] symbols, int[] states) {
    public static final Comparator<Sequence> BY_CONTENT =
            Comparator.comparing(Sequence::symbols, Arrays::compare).thenComparing(Sequence::states, Arrays::compare);

    Constraints constraints() {
        if (states.length == 0) {
            return Constraints.none();
        }
        Constraints.Builder held = Constraints.builder();
        for (int t = 0; t < states.length; t++) {
            if (states[t] >= 0) {
                held.hold(t, states[t]);
            }
        }
        return held.build();
    }

    /** Returns the positions whose symbols were observed. */
    Sequence observed() {
        int[] kept = IntStream.range(0, symbols.length)
                .filter(t -> symbols[t] != Hmm.MISSING)
                .toArray();
        return kept.length == symbols.length
                ? this
                : new Sequence(
                        number,
                        Arrays.stream(kept).map(t -> symbols[t]).toArray(),
                        states.length == 0
                                ? states
                                : Arrays.stream(kept).map(t -> states[t]).toArray());
    }

    void requireIdsBelow(int stateCount, int symbolCount) {
        for (int t = 0; t < symbols.length; t++) {
            if ((symbols[t] < 0 && symbols[t] != Hmm.MISSING) || symbols[t] >= symbolCount) {
                throw unknown("symbol", symbols[t], t);
            }
            if (t < states.length && states[t] >= stateCount) {
                throw unknown("state", states[t], t);
            }
        }
    }

    private BadInputException unknown(String kind, int id, int position) {
        return new BadInputException("sequence " + number + " has " + kind + " id " + id + " at position "
                + (position + 1) + ", which the model lacks");
    }
}
