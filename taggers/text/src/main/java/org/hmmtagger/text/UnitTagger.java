package org.hmmtagger.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;

/** Asks a segmenter where to cut a row of units, some of whose gaps are settled. Gap i lies before unit i. */
final class UnitTagger {
    static final byte OPEN = 0;
    static final byte CUT = 1;
    static final byte JOINED = 2;

    private final Vocabulary tags;
    private final Tagger.Session session;
    private final boolean[] opens;
    private final boolean[] closes;
    private final Decoder decoder = new Decoder();
    private int[] tagIds = new int[64];

    UnitTagger(Tagger segmenter) {
        tags = segmenter.tagSet();
        session = segmenter.newSession();
        opens = new boolean[tags.size()];
        closes = new boolean[tags.size()];
        for (int id = 0; id < tags.size(); id++) {
            String tag = tags.name(id);
            if (!List.of(Segmentation.BEGIN, Segmentation.MIDDLE, Segmentation.END, Segmentation.SINGLE, "I")
                    .contains(tag)) {
                throw new BadInputException(
                        "a segmenter's tags are B, M (or I), E and S, but this one has '" + tag + "'");
            }
            opens[id] = tag.equals(Segmentation.BEGIN) || tag.equals(Segmentation.SINGLE);
            closes[id] = tag.equals(Segmentation.END) || tag.equals(Segmentation.SINGLE);
        }
    }

    /** Settles every gap that is open. */
    void settle(Sentence units, byte[] gaps) {
        int count = units.size();
        if (tagIds.length < count) {
            tagIds = new int[2 * count];
        }
        session.tag(units, tagIds);
        if (contradicts(gaps, count)) {
            // Tag again, so that the neighbours of a known cut make the best of it.
            int[] held = new int[count];
            if (decoder.viterbi(session.lattice(units, constraints(gaps, count)), held) > Double.NEGATIVE_INFINITY) {
                System.arraycopy(held, 0, tagIds, 0, count);
            }
        }
        for (int i = 1; i < count; i++) {
            if (gaps[i] == OPEN) {
                gaps[i] = cutsBefore(i) ? CUT : JOINED;
            }
        }
    }

    /** Returns the log score of the best cut that agrees with the gaps. */
    double logScore(Sentence units, byte[] gaps) {
        return decoder.viterbi(session.lattice(units, constraints(gaps, units.size())), new int[units.size()]);
    }

    /** Returns the median over the units of log(P(likeliest tag) / P(next likeliest)). */
    double medianMargin(Sentence units) {
        Marginals marginals = decoder.marginals(session.lattice(units, Constraints.none()));
        double[] margins = new double[units.size()];
        double[] row = new double[tags.size()];
        for (int i = 0; i < margins.length; i++) {
            marginals.row(i, row);
            Arrays.sort(row);
            double second = row.length > 1 ? row[row.length - 2] : 0;
            margins[i] = Math.log(row[row.length - 1] / Math.max(second, Double.MIN_NORMAL));
        }
        Arrays.sort(margins);
        return margins[margins.length / 2];
    }

    private boolean cutsBefore(int unit) {
        return opens[tagIds[unit]] || closes[tagIds[unit - 1]];
    }

    private boolean contradicts(byte[] gaps, int count) {
        for (int i = 1; i < count; i++) {
            if (gaps[i] != OPEN && cutsBefore(i) != (gaps[i] == CUT)) {
                return true;
            }
        }
        return false;
    }

    private Constraints constraints(byte[] gaps, int count) {
        Constraints.Builder constraints = Constraints.builder();
        BitSet allowed = new BitSet();
        boolean marksEnds = tags.id(Segmentation.END) >= 0;
        for (int i = 0; i < count; i++) {
            for (int id = 0; id < tags.size(); id++) {
                boolean fitsBefore = gaps[i] == OPEN || opens[id] == (gaps[i] == CUT);
                boolean fitsAfter = !marksEnds || gaps[i + 1] == OPEN || closes[id] == (gaps[i + 1] == CUT);
                allowed.set(id, fitsBefore && fitsAfter);
            }
            if (!allowed.isEmpty() && allowed.cardinality() < tags.size()) {
                constraints.allow(i, allowed);
            }
        }
        return constraints.build();
    }
}
