package org.hmmtagger.report.internal.trellis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hmmtagger.report.internal.format.Numbers;
import org.hmmtagger.report.internal.format.Table;

/** Writes a trellis as tables for a terminal. */
public final class TrellisText {
    private static final String MARKS = "* is on the best path; < points to the best predecessor";

    private TrellisText() {}

    /** Returns a table for each view, with a row for each state and a column for each symbol. */
    public static String ofHmm(Diagram diagram, Set<View> views, int digits) {
        StringBuilder text = new StringBuilder();
        for (View view : views) {
            Table table = new Table();
            List<String> head = new ArrayList<>(List.of(""));
            IntStream.range(0, diagram.length()).forEach(t -> head.add("  " + (t + 1) + " " + diagram.symbol(t)));
            int states = diagram.cells(0).size();
            boolean ends = view == View.VITERBI
                    && IntStream.range(0, states).anyMatch(i -> diagram.layout().logEnd(i) != 0);
            if (ends) {
                head.add("  × end");
            }
            table.add(head);
            for (int state = 0; state < states; state++) {
                table.add(stateRow(diagram, view, state, ends, digits));
            }
            text.append(view.title()).append(view == View.VITERBI ? "\n" + MARKS : "");
            text.append("\n\n").append(table.wrapped()).append('\n');
        }
        return text + summary(diagram);
    }

    private static List<String> stateRow(Diagram diagram, View view, int state, boolean ends, int digits) {
        List<String> row = new ArrayList<>(List.of(diagram.cells(0).get(state).label()));
        for (int t = 0; t < diagram.length(); t++) {
            Cell cell = diagram.cells(t).get(state);
            String from = view == View.VITERBI ? from(diagram, t, cell) : "";
            row.add(mark(view == View.VITERBI && cell.onBestPath())
                    + Numbers.ofLog(view.logValue(cell), digits)
                    + (from.isEmpty() ? "" : " < " + from));
        }
        if (ends) {
            Cell last = diagram.cells(diagram.length() - 1).get(state);
            row.add(mark(last.onBestPath())
                    + Numbers.ofLog(last.logViterbi() + diagram.layout().logEnd(state), digits));
        }
        return row;
    }

    /** Returns one table, in which each word has its note and a row for each candidate. */
    public static String ofTagger(Diagram diagram, Set<View> views, int digits) {
        Table table = new Table();
        List<String> head = new ArrayList<>(List.of("word", "  tag", "best predecessor"));
        views.forEach(view -> head.add(view.letter()));
        head.add("why these candidates");
        table.add(head);
        for (int t = 0; t < diagram.length(); t++) {
            List<Integer> shown = diagram.shown(t);
            for (int i = 0; i < shown.size(); i++) {
                Cell cell = diagram.cells(t).get(shown.get(i));
                List<String> row = new ArrayList<>(List.of(
                        i == 0 ? diagram.symbol(t) : "",
                        mark(cell.onBestPath()) + cell.name(),
                        from(diagram, t, cell)));
                views.forEach(view -> row.add(Numbers.ofLog(view.logValue(cell), digits)));
                row.add(i == 0 ? diagram.note(t) : "");
                table.add(row);
            }
            int hidden = diagram.cells(t).size() - shown.size();
            if (hidden > 0) {
                table.add("", "  (" + hidden + " more)");
            }
        }
        StringBuilder text = new StringBuilder();
        views.forEach(view -> text.append(view.title()).append('\n'));
        return text + "* is on the best path\n\n" + table + "\n" + summary(diagram);
    }

    private static String mark(boolean onBestPath) {
        return onBestPath ? "* " : "  ";
    }

    private static String from(Diagram diagram, int position, Cell cell) {
        return cell.predecessor() < 0
                ? ""
                : diagram.cells(position - 1).get(cell.predecessor()).name();
    }

    private static String summary(Diagram diagram) {
        Table table = new Table();
        diagram.summary().forEach((name, value) -> table.add(name, value));
        return table.toString();
    }
}
