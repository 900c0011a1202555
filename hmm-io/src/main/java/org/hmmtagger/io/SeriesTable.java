package org.hmmtagger.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.io.internal.sequences.SequenceInput;
import org.hmmtagger.io.internal.sequences.SeriesCollector;
import org.jspecify.annotations.Nullable;

/**
 * The series in a CSV or TSV file, in which a row is an observation. The encoding, the separator and the decimal mark are
 * detected, and a title is skipped. An empty cell or {@code NA} is missing. Immutable.
 */
public final class SeriesTable {
    private final Vocabulary columns;
    private final List<String> names;
    private final List<Series> series;

    private SeriesTable(SeriesCollector read) {
        columns = read.columns();
        names = read.origins().stream().map(Origin::title).toList();
        series = List.copyOf(read.series());
    }

    /**
     * Reads some columns as one series.
     *
     * @throws BadInputException naming the line and the column of a cell that is no number
     */
    public static SeriesTable read(Path file, List<String> columns) throws IOException {
        return read(file, columns, null);
    }

    /** Reads a series for each value in the column {@code by}, in the order of their first rows. */
    public static SeriesTable read(Path file, List<String> columns, @Nullable String by) throws IOException {
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("name at least one column");
        }
        // This family takes any number.
        Reading reading = new Reading().of(EmissionFamily.named("gaussian"));
        reading.columns = List.copyOf(columns);
        reading.by = by;
        SeriesCollector collector = new SeriesCollector();
        try (Reader in = TextFiles.detected(file, warning -> {})) {
            new SequenceInput(in, file.toString(), reading).read(collector);
        }
        if (collector.series().isEmpty()) {
            throw new BadInputException(file + ": the table has no row");
        }
        return new SeriesTable(collector);
    }

    /** Returns the names of the columns that were read. */
    public Vocabulary columns() {
        return columns;
    }

    /** Returns the series, of which there is at least one. */
    public List<Series> series() {
        return series;
    }

    /** Returns the value that names each series, or else its number from 1. */
    public List<String> names() {
        return names;
    }
}
