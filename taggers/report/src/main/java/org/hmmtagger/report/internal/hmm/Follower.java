package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ForwardFilter;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Encoder;
import org.hmmtagger.io.internal.sequences.Observation;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.jspecify.annotations.Nullable;

/** Follows one sequence in constant memory, handing it to a filter a piece at a time. */
public final class Follower {
    private static final int PIECE = 1 << 16;

    private final AnyHmm model;
    private final Encoder encoder;
    private @Nullable ForwardFilter filter;

    Follower(AnyHmm model, Origin origin, Map<Integer, BitSet> held) {
        this.model = model;
        encoder = new Encoder(model, origin, held);
    }

    /** Takes a sequence at its end. */
    public interface Taker {
        void take(Follower ended) throws IOException;
    }

    /** Returns a sink that follows each sequence to its end. */
    public static SequenceSink sink(AnyHmm model, Map<Integer, BitSet> held, Taker taker) {
        return origin -> {
            Follower follower = new Follower(model, origin, held);
            return SequenceSink.track(follower::add, () -> taker.take(follower));
        };
    }

    public Origin origin() {
        return encoder.origin();
    }

    void add(Observation observation) {
        if (encoder.size() == PIECE) {
            filter();
        }
        encoder.add(observation);
    }

    /** Returns the filter after all observations so far. */
    public ForwardFilter filter() {
        if (filter == null) {
            filter = new ForwardFilter(model.chain().transitions());
        }
        if (encoder.size() > 0) {
            filter.advance(encoder.take().lattice());
        }
        return filter;
    }

    /** Returns the log probability of the ended sequence, once. A short one is left to a decoder, which is quicker. */
    public double logSum(Decoder decoder) {
        return filter == null ? decoder.logSum(encoder.take().lattice()) : filter().logSumIfEnded();
    }
}
