package org.hmmtagger.io.internal.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Observations that follow each other, under a model.
 *
 * @param lattice with known states held
 * @param text gives the observation at a position, for people
 * @param series the rows, if they are numbers
 */
public record Piece(
        Origin origin,
        DenseLattice lattice,
        IntFunction<String> text,
        @Nullable Series series) {
    static Piece ofRows(Origin origin, DenseLattice lattice, Series series) {
        IntFunction<String> text = t -> Arrays.stream(series.row(t))
                .mapToObj(x -> Double.isNaN(x) ? "?" : Observation.spelled(x))
                .collect(Collectors.joining(","));
        return new Piece(origin, lattice, text, series);
    }

    public List<String> texts() {
        return IntStream.range(0, lattice.length()).mapToObj(text).toList();
    }
}
