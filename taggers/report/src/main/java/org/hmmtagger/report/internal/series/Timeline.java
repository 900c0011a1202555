package org.hmmtagger.report.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.decode.internal.chain.WindowedSums;
import org.hmmtagger.io.internal.sequences.Observation;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.io.internal.sequences.SequenceSink;

/** Decoded sequences, one after another, as a picture shows them. As a sink it notes the captions of the first. */
public final class Timeline implements SequenceSink {
    private static final int MOST_CAPTIONS = 1024;

    final List<Stretch> stretches = new ArrayList<>();

    /** That of every {@code stride}-th row. */
    private List<String> captions = new ArrayList<>();

    private long stride = 1;
    private long rowsSeen;
    private long length;

    /** A sequence with its states; {@code first} is its place on the timeline. */
    record Stretch(Piece piece, int[] states, long first) {}

    /** Takes a number of one column, with its place on the timeline and its state. */
    interface Visitor {
        void visit(long position, double value, int state);
    }

    @Override
    public Track open(Origin origin) {
        return origin.number() > 1 ? observation -> {} : this::note;
    }

    private void note(Observation observation) {
        if (rowsSeen++ % stride != 0) {
            return;
        }
        captions.add(observation.caption());
        if (captions.size() == MOST_CAPTIONS) {
            List<String> all = captions;
            captions = IntStream.range(0, MOST_CAPTIONS / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    public void add(Piece whole, ScoredPath path) {
        stretches.add(new Stretch(whole, path.labels(), length));
        length += whole.lattice().length();
    }

    public long length() {
        return length;
    }

    /** Returns labels for the axis by position: the names of several sequences, or about so many times of one. */
    SortedMap<Long, String> ticks(int count) {
        SortedMap<Long, String> ticks = new TreeMap<>();
        if (stretches.size() > 1) {
            stretches.forEach(
                    stretch -> ticks.put(stretch.first, stretch.piece.origin().title()));
        } else if (stretches.get(0).piece.origin().number() == 1
                && captions.stream().anyMatch(caption -> !caption.isEmpty())) {
            int step = (int) Math.max(1, Scale.roundStep((double) captions.size() / count));
            for (int i = 0; i < captions.size(); i += step) {
                ticks.put(i * stride, captions.get(i));
            }
        } else {
            long step = (long) Math.max(1, Scale.roundStep((double) length / count));
            ticks.put(0L, "1");
            for (long row = step; row <= length; row += step) {
                ticks.put(row - 1, String.valueOf(row));
            }
        }
        return ticks;
    }

    /** Visits the numbers of a column that are not missing, in order. */
    void visit(int column, Visitor visitor) {
        for (Stretch stretch : stretches) {
            Series series = Objects.requireNonNull(stretch.piece.series());
            for (int t = 0; t < series.length(); t++) {
                double value = series.value(t, column);
                if (!Double.isNaN(value)) {
                    visitor.visit(stretch.first + t, value, stretch.states[t]);
                }
            }
        }
    }

    /** Returns which of so many equal slots a position falls in. */
    int slot(long position, int slots) {
        return (int) (position * slots / length);
    }

    /** Returns for each slot the sum of each state's probabilities, given the whole sequence. */
    double[][] posteriors(int slots, int states) {
        double[][] sums = new double[slots][states];
        for (Stretch stretch : stretches) {
            WindowedSums.visit(stretch.piece.lattice(), (first, count, gamma) -> {
                for (int t = 0; t < count; t++) {
                    double[] slot = sums[slot(stretch.first + first + t, slots)];
                    for (int state = 0; state < states; state++) {
                        slot[state] += gamma[state][t];
                    }
                }
            });
        }
        return sums;
    }

    /** Returns for each slot how many of its positions were decoded as each state. */
    double[][] decoded(int slots, int states) {
        double[][] counts = new double[slots][states];
        for (Stretch stretch : stretches) {
            for (int t = 0; t < stretch.states.length; t++) {
                counts[slot(stretch.first + t, slots)][stretch.states[t]]++;
            }
        }
        return counts;
    }
}
