package org.hmmtagger.app.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.app.explain.Numbers;
import org.hmmtagger.app.explain.TextTable;

/** Writes numbers under labels. */
final class Matrix {
    private static final int DIGITS = 6;

    private Matrix() {}

    static String text(String corner, List<String> rows, List<String> columns, double[][] cells) {
        TextTable table = new TextTable();
        List<String> head = new ArrayList<>(columns);
        head.add(0, corner);
        table.add(head);
        for (int i = 0; i < cells.length; i++) {
            List<String> row = new ArrayList<>(List.of(rows.get(i)));
            Arrays.stream(cells[i]).forEach(cell -> row.add(Numbers.of(cell, DIGITS)));
            table.add(row);
        }
        return table.toString();
    }
}
