package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.io.Reader;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.internal.hmm.JsonTables;
import org.hmmtagger.io.internal.hmm.Tables;

/** A model of symbols or of numbers, for code that needs only its lattices. */
public sealed interface AnyHmm {
    /** Returns a model with the same states, start, transitions and end. */
    Hmm chain();

    default Vocabulary states() {
        return chain().states();
    }

    record OfSymbols(Hmm chain) implements AnyHmm {}

    record OfSeries(SeriesHmm hmm) implements AnyHmm {
        @Override
        public Hmm chain() {
            return hmm.chain();
        }
    }

    /** Reads JSON of either kind; {@code estimator} turns counts into probabilities. */
    static AnyHmm read(Reader in, String name, UnaryOperator<double[][]> estimator) throws IOException {
        Tables tables = JsonTables.read(in, name);
        return tables.isOfSeries() ? new OfSeries(tables.seriesHmm(estimator)) : new OfSymbols(tables.hmm(estimator));
    }
}
