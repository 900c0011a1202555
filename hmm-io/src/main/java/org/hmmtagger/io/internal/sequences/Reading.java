package org.hmmtagger.io.internal.sequences;

import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.jspecify.annotations.Nullable;

/** How sequences are to be read. */
public final class Reading {
    /** The layouts of a file of sequences. */
    public enum Layout {
        /** A sequence a line. */
        TOKENS,
        /** Observations go on from line to line, and a blank line ends a sequence. */
        OBSERVATIONS,
        FASTA,
        /** A table, with any separator. */
        CSV
    }

    /** Null is detected. */
    public @Nullable Layout layout;

    /** The layout of what is detected to be neither a table nor FASTA. */
    public Layout plain = Layout.TOKENS;

    public boolean characters;
    public @Nullable Character separator;
    public List<String> missing = List.of();
    public List<String> columns = List.of();
    public @Nullable String by;
    public @Nullable String labels;

    /** Whether a pause of the producer must not hold up the answers so far. */
    public boolean live;

    public Consumer<String> warnings = warning -> {};

    /** Null reads symbols. */
    @Nullable
    EmissionFamily family;

    /** The model's symbols or columns; null if there is no model yet. */
    @Nullable
    Vocabulary names;

    /** Reads what a model emits. */
    public Reading of(AnyHmm model) {
        family = model instanceof AnyHmm.OfSeries series
                ? series.hmm().emission().family()
                : null;
        names = model instanceof AnyHmm.OfSeries series
                ? series.hmm().columns()
                : model.chain().symbols();
        return this;
    }

    /** Reads numbers for a new model. */
    public Reading of(EmissionFamily emitting) {
        family = emitting;
        return this;
    }

    public boolean isOfNumbers() {
        return family != null;
    }

    public boolean asksForTable() {
        return layout == Layout.CSV || !columns.isEmpty() || by != null || labels != null;
    }

    boolean isSymbol(String token) {
        return family == null && names != null && names.id(token) >= 0;
    }

    /** Returns the columns that must be there, if they are known. */
    List<String> wantedColumns() {
        return columns.isEmpty() && family != null && names != null ? names.names() : columns;
    }
}
