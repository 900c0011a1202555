package org.hmmtagger.io.internal.hmm;

import java.util.Arrays;
import java.util.List;

/** A table of numbers with labelled rows and columns, and the text of its top left corner. */
public record Sheet(String source, String corner, List<String> rows, List<String> columns, double[][] cells) {
    Sheet transposed() {
        double[][] flipped = new double[columns.size()][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                flipped[column][row] = cells[row][column];
            }
        }
        return new Sheet(source, corner, columns, rows, flipped);
    }

    /** Returns the cells under these labels, in their order. */
    double[][] select(List<String> someRows, List<String> someColumns) {
        int[] indexes = someColumns.equals(columns)
                ? null
                : someColumns.stream().mapToInt(columns::indexOf).toArray();
        return someRows.stream()
                .map(label -> cells[rows.indexOf(label)])
                .map(row -> indexes == null
                        ? row
                        : Arrays.stream(indexes).mapToDouble(i -> row[i]).toArray())
                .toArray(double[][]::new);
    }

    boolean rowsSumToOne(List<String> someRows) {
        return Arrays.stream(select(someRows, columns))
                .allMatch(row -> Math.abs(Arrays.stream(row).sum() - 1) <= 1e-6);
    }
}
