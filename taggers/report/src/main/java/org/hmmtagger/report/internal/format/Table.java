package org.hmmtagger.report.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text in columns that line up, for the terminal or a page. */
public final class Table {
    private static final int PAGE_WIDTH = 118;
    private static final String GAP = "  ";
    private static final int DIGITS = 6;

    /** Under a title, one long cell juts out and does not push the other rows apart. */
    private static final int WIDEST_TITLED_COLUMN = 60;

    private final String title;
    private final String alignment;
    private final boolean hasHeader;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Starts a table with no title, whose columns all align left. */
    public Table() {
        this("", "");
    }

    /**
     * Starts a table that is indented under a title.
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

    /** Returns numbers under the names of their columns, each row after its name. */
    public static Table ofNumbers(String corner, List<String> rows, List<String> columns, double[][] cells) {
        Table table = new Table().add(corner, columns);
        for (int i = 0; i < cells.length; i++) {
            table.add(
                    rows.get(i),
                    Arrays.stream(cells[i]).mapToObj(n -> Numbers.of(n, DIGITS)).toList());
        }
        return table;
    }

    /** Returns the tables that have rows as plain text, with a blank line between them. */
    public static String toText(List<Table> tables) {
        return tables.stream().filter(t -> !t.isEmpty()).map(Table::toString).collect(Collectors.joining("\n"));
    }

    /** Adds a row, whose last cells may be left out. */
    public Table add(String... cells) {
        return add(Arrays.asList(cells));
    }

    /** Adds a row, whose last cells may be left out. */
    public Table add(List<String> cells) {
        List<String> row = new ArrayList<>();
        for (int column = 0; column < Math.max(cells.size(), alignment.length()); column++) {
            String cell = column < cells.size() ? Text.printable(cells.get(column)) : "";
            row.add(cell);
            if (column == widths.size()) {
                widths.add(0);
            }
            int width = title.isEmpty() ? Text.width(cell) : Math.min(WIDEST_TITLED_COLUMN, Text.width(cell));
            widths.set(column, Math.max(widths.get(column), width));
        }
        rows.add(row);
        return this;
    }

    private Table add(String name, List<String> cells) {
        List<String> row = new ArrayList<>(cells);
        row.add(0, name);
        return add(row);
    }

    /** Returns the table in blocks of columns that fit a wide terminal, each with the first column. */
    public String wrapped() {
        StringBuilder text = new StringBuilder();
        int from = 1;
        while (from < widths.size()) {
            int to = from + 1;
            int used = widths.get(0) + GAP.length() + widths.get(from);
            while (to < widths.size() && used + GAP.length() + widths.get(to) <= PAGE_WIDTH) {
                used += GAP.length() + widths.get(to++);
            }
            append(text.append(from == 1 ? "" : "\n"), from, to);
            from = to;
        }
        return text.toString();
    }

    /** Returns a heading and a table, or nothing if there are no rows. */
    public String toHtml() {
        if (isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<h2>" + Text.escaped(title) + "</h2>\n<div><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String element = hasHeader && row == 0 ? "th" : "td";
            html.append("<tr>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                html.append('<').append(element).append(alignsRight(column) ? " class=\"r\">" : ">");
                html.append(Text.escaped(rows.get(row).get(column)));
                html.append("</").append(element).append('>');
            }
            html.append("</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(title.isEmpty() ? "" : Text.printable(title) + "\n");
        append(text, 1, widths.size());
        return text.toString();
    }

    private boolean isEmpty() {
        return rows.size() == (hasHeader ? 1 : 0);
    }

    private boolean alignsRight(int column) {
        return column < alignment.length() && alignment.charAt(column) == 'r';
    }

    /** Appends the first column and a range of the others. */
    private void append(StringBuilder text, int from, int to) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(title.isEmpty() ? "" : GAP);
            for (int column = 0; column < Math.min(to, row.size()); column = Math.max(column + 1, from)) {
                String cell = row.get(column);
                String padding = " ".repeat(Math.max(0, widths.get(column) - Text.width(cell)));
                line.append(alignsRight(column) ? padding + cell : cell + padding)
                        .append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
