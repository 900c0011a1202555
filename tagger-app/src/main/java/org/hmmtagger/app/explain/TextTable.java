package org.hmmtagger.app.explain;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Rows of text in columns that line up in a terminal, where a Chinese character is two cells wide. */
public final class TextTable {
    private static final int PAGE_WIDTH = 118;
    private static final int GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Returns how many terminal cells a text fills. */
    public static int width(String text) {
        return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
    }

    /** Replaces what a terminal would obey, or XML cannot hold. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean unfit =
                    Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || (c | 1) == 0xFFFF;
            printable.appendCodePoint(unfit ? 0xFFFD : c);
        });
        return printable.toString();
    }

    public void add(List<String> cells) {
        List<String> row = cells.stream().map(TextTable::printable).toList();
        rows.add(row);
        for (int column = 0; column < row.size(); column++) {
            if (column == widths.size()) {
                widths.add(0);
            }
            widths.set(column, Math.max(widths.get(column), width(row.get(column))));
        }
    }

    /** Returns the table in blocks of columns that fit a wide terminal, each with the first column. */
    public String wrapped() {
        StringBuilder text = new StringBuilder();
        int from = 1;
        while (from < widths.size()) {
            int to = from + 1;
            int used = widths.get(0) + GAP + widths.get(from);
            while (to < widths.size() && used + GAP + widths.get(to) <= PAGE_WIDTH) {
                used += GAP + widths.get(to++);
            }
            append(text.append(from == 1 ? "" : "\n"), from, to);
            from = to;
        }
        return text.toString();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        append(text, 1, widths.size());
        return text.toString();
    }

    private void append(StringBuilder text, int from, int to) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < Math.min(to, row.size()); column = Math.max(column + 1, from)) {
                line.append(row.get(column)).append(" ".repeat(widths.get(column) - width(row.get(column)) + GAP));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
