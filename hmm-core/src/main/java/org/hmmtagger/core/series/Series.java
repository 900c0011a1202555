package org.hmmtagger.core.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.BadInputException;

/**
 * Rows of numbers in the order of time, with NaN for a missing cell. Immutable. A cell takes eight bytes, and a long
 * series needs no large array.
 */
public final class Series {
    /** The greatest size of a number. Sums of squares of such numbers stay finite. */
    public static final double LARGEST = 1e100;

    private static final int CHUNK_BITS = 12;
    private static final int CHUNK_ROWS = 1 << CHUNK_BITS;

    /** Each holds its rows one after another. */
    private final double[][] chunks;

    private final int columns;
    private final int length;

    private Series(double[][] chunks, int columns, int length) {
        this.chunks = chunks;
        this.columns = columns;
        this.length = length;
    }

    /** Copies a series of one column. */
    public static Series of(double... values) {
        Builder series = builder(1);
        double[] row = new double[1];
        for (double value : values) {
            row[0] = value;
            series.add(row);
        }
        return series.build();
    }

    /** Copies at least one row. */
    public static Series ofRows(double[][] rows) {
        if (rows.length == 0) {
            throw new IllegalArgumentException("there is no row to tell the number of columns");
        }
        Builder series = builder(rows[0].length);
        Arrays.stream(rows).forEachOrdered(series::add);
        return series.build();
    }

    /** Starts a series with this many columns. */
    public static Builder builder(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("a series needs at least one column, not " + columns);
        }
        return new Builder(columns);
    }

    /** Returns the number of rows. */
    public int length() {
        return length;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns a cell, which is NaN if it is missing. */
    public double value(int row, int column) {
        Objects.checkIndex(row, length);
        return chunks[row >> CHUNK_BITS][(row & (CHUNK_ROWS - 1)) * columns + Objects.checkIndex(column, columns)];
    }

    /** Returns a copy of a row. */
    public double[] row(int row) {
        int at = (Objects.checkIndex(row, length) & (CHUNK_ROWS - 1)) * columns;
        return Arrays.copyOfRange(chunks[row >> CHUNK_BITS], at, at + columns);
    }

    /** Copies {@code count} rows into the start of an array for each column, as an {@link Emission} takes them. */
    public void copyColumns(int first, int count, double[][] into) {
        Objects.checkFromIndexSize(first, count, length);
        for (int done = 0; done < count; ) {
            double[] chunk = chunks[(first + done) >> CHUNK_BITS];
            int skipped = (first + done) & (CHUNK_ROWS - 1);
            int end = Math.min(count, done + CHUNK_ROWS - skipped);
            for (int column = 0; column < columns; column++) {
                double[] out = into[column];
                for (int t = done, at = skipped * columns + column; t < end; t++, at += columns) {
                    out[t] = chunk[at];
                }
            }
            done = end;
        }
    }

    @Override
    public String toString() {
        return "series of " + length + " rows and " + columns + " columns";
    }

    /** Collects rows. */
    public static final class Builder {
        private final int columns;
        private final List<double[]> full = new ArrayList<>();
        private double[] last;
        private int used;
        private int length;

        private Builder(int columns) {
            this.columns = columns;
            last = new double[columns];
        }

        /**
         * Copies a row.
         *
         * @throws BadInputException if it has another number of cells, or one is beyond {@link #LARGEST}
         */
        public Builder add(double... row) {
            if (row.length != columns) {
                throw new BadInputException("row " + (length + 1) + " has " + row.length + " numbers, not " + columns);
            }
            for (int column = 0; column < columns; column++) {
                if (Math.abs(row[column]) > LARGEST) {
                    throw new BadInputException("row " + (length + 1) + ", column " + (column + 1) + ": " + row[column]
                            + " is beyond the limit of 1e100");
                }
            }
            if (used == CHUNK_ROWS * columns) {
                full.add(last);
                last = new double[used];
                used = 0;
            } else if (used == last.length) {
                last = Arrays.copyOf(last, 2 * used);
            }
            System.arraycopy(row, 0, last, used, columns);
            used += columns;
            length = Math.incrementExact(length);
            return this;
        }

        /** Returns the rows so far. */
        public Series build() {
            double[][] chunks = full.toArray(new double[full.size() + 1][]);
            chunks[full.size()] = Arrays.copyOf(last, used);
            return new Series(chunks, columns, length);
        }
    }
}
