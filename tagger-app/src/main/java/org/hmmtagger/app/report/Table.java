package org.hmmtagger.app.report;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.app.explain.TextTable;

/** Rows of text under a title, for the terminal or a page. */
public final class Table {
    final String title;
    final List<List<String>> rows = new ArrayList<>();
    private final String alignment;
    private final boolean hasHeader;

    /**
     * Starts a table.
     *
     * @param alignment {@code l} or {@code r} for each column
     */
    public Table(String title, String alignment, String... header) {
        this.title = title;
        this.alignment = alignment;
        hasHeader = header.length > 0;
        if (hasHeader) {
            add(header);
        }
    }

    /** Adds a row, whose last cells may be left out. */
    public Table add(String... cells) {
        List<String> row = new ArrayList<>();
        for (int column = 0; column < alignment.length(); column++) {
            row.add(column < cells.length ? TextTable.printable(cells[column]) : "");
        }
        rows.add(row);
        return this;
    }

    boolean isEmpty() {
        return rows.size() == (hasHeader ? 1 : 0);
    }

    boolean isHeader(int row) {
        return hasHeader && row == 0;
    }

    boolean alignsRight(int column) {
        return alignment.charAt(column) == 'r';
    }

    /** Returns the tables that have rows as plain text, with a blank line between them. */
    public static String toText(List<Table> tables) {
        return String.join(
                "\n",
                tables.stream()
                        .filter(table -> !table.isEmpty())
                        .map(Table::toText)
                        .toList());
    }

    private String toText() {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Math.min(60, TextTable.width(row.get(column))));
            }
        }
        StringBuilder text = new StringBuilder(TextTable.printable(title)).append('\n');
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(Math.max(0, widths[column] - TextTable.width(cell)));
                line.append("  ").append(alignsRight(column) ? padding + cell : cell + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
