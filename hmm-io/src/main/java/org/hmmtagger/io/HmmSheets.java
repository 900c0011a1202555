package org.hmmtagger.io;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.io.internal.hmm.Grid;
import org.hmmtagger.io.internal.hmm.Sheet;
import org.hmmtagger.io.internal.hmm.SheetLayout;
import org.jspecify.annotations.Nullable;

/**
 * Builds an HMM from labelled CSV or TSV tables, as a spreadsheet saves them. The labels tell whether states are rows
 * or columns, and may come in any order. A table of whole numbers, some above 1, is taken as counts. Faults are a
 * {@link BadInputException} that names the table and line.
 */
public final class HmmSheets {
    private final Consumer<String> notes;
    private @Nullable Sheet transition;
    private @Nullable Sheet emission;
    private @Nullable Sheet start;
    private @Nullable Sheet end;
    private @Nullable Boolean fromRows;
    private boolean weights;

    /** Starts an import that tells {@code notes} how it has read the tables. */
    public HmmSheets(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Reads the transitions, which may have a row {@code <s>} or {@code start} and a column {@code </s>} or {@code end}. */
    public HmmSheets transition(Reader in, String name) throws IOException {
        transition = Grid.table(in, name, notes);
        return this;
    }

    /** Reads the emissions. */
    public HmmSheets emission(Reader in, String name) throws IOException {
        emission = Grid.table(in, name, notes);
        return this;
    }

    /** Reads a number for starting in each state, as a row or a column. */
    public HmmSheets start(Reader in, String name) throws IOException {
        start = Grid.vector(in, name, notes);
        return this;
    }

    /** Reads a number for ending in each state, as a row or a column. */
    public HmmSheets end(Reader in, String name) throws IOException {
        end = Grid.vector(in, name, notes);
        return this;
    }

    /** Says whether transitions go from the row to the column, where labels and sums cannot tell. */
    public HmmSheets fromRows(boolean fromRows) {
        this.fromRows = fromRows;
        return this;
    }

    /** Takes all numbers as weights, whose rows may have any sum. */
    public HmmSheets asWeights() {
        weights = true;
        return this;
    }

    /**
     * Returns the model.
     *
     * @param estimator turns rows of counts into rows of probabilities, as {@code Estimator::distributions} does
     */
    public Hmm build(UnaryOperator<double[][]> estimator) {
        if (transition == null || emission == null) {
            throw new IllegalStateException("a model needs a table of transitions and one of emissions");
        }
        return new SheetLayout(transition, emission, notes)
                .tables(start, end, fromRows, weights)
                .hmm(estimator);
    }
}
