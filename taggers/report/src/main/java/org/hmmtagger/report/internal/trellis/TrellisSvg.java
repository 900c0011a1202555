package org.hmmtagger.report.internal.trellis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hmmtagger.report.internal.format.Numbers;
import org.hmmtagger.report.internal.format.Text;

/** Draws a trellis. The page steps through the drawing by its classes and data attributes. */
public final class TrellisSvg {
    private static final int MARGIN = 10;
    private static final int HEAD = 50;
    private static final int CELL_HEIGHT = 42;
    private static final int ROW_PITCH = 54;
    private static final int COLUMN_GAP = 62;
    private static final int LONGEST_TEXT = 22;
    private static final int PIXELS_PER_CHARACTER = 8;

    private final Diagram diagram;
    private final View view;
    private final List<List<Integer>> shown;
    private final int cellWidth;
    private final StringBuilder svg = new StringBuilder();

    private TrellisSvg(Diagram diagram, View view) {
        this.diagram = diagram;
        this.view = view;
        shown = IntStream.range(0, diagram.length()).mapToObj(diagram::shown).toList();
        int widest = 9;
        for (int t = 0; t < diagram.length(); t++) {
            widest = Math.max(widest, Text.width(shortened(diagram.symbol(t))) * 5 / 4 - 6);
            for (int index : shown.get(t)) {
                Cell cell = diagram.cells(t).get(index);
                widest = Math.max(
                        widest,
                        Text.width(shortened(cell.label())) + Text.width(shortened(cell.context())) * 3 / 4 + 1);
            }
        }
        cellWidth = widest * PIXELS_PER_CHARACTER + 24;
    }

    /** Returns the drawing for the page, which has its styles already. */
    public static String inline(Diagram diagram, View view) {
        return new TrellisSvg(diagram, view).draw("");
    }

    /** Returns the drawing as a file of its own. */
    public static String standalone(Diagram diagram, View view) {
        return new TrellisSvg(diagram, view).draw("<style>\n" + style() + "</style>\n");
    }

    /** Returns the style sheet that an inline drawing needs. */
    public static String style() {
        try (InputStream in = Objects.requireNonNull(TrellisSvg.class.getResourceAsStream("trellis.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says in words what the drawing shows. */
    public static String legend(View view) {
        return view.title() + ". Thick frames mark the best path"
                + (view == View.VITERBI ? ", and arrows point back to each cell's best predecessor." : ".");
    }

    private String draw(String style) {
        int rows = shown.stream().mapToInt(List::size).max().orElse(0);
        boolean hides = IntStream.range(0, diagram.length()).anyMatch(t -> hidden(t) > 0);
        int width = left(diagram.length()) - COLUMN_GAP + MARGIN;
        int height = top(rows) + (hides ? 14 : 0);
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "class",
                "trellis",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "aria-label",
                legend(view));
        svg.append('\n').append(style);
        svg.append("<defs><marker id=\"arrow\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"7\"")
                .append(" markerHeight=\"7\" orient=\"auto\"><path d=\"M0 0 8 4 0 8z\"/></marker></defs>\n");
        for (int t = 0; t < diagram.length(); t++) {
            open("g", "data-column", t);
            drawEdges(t);
            text("aside", middle(t), 14, Integer.toString(t + 1));
            text("symbol", middle(t), 35, shortened(diagram.symbol(t)));
            for (int row = 0; row < shown.get(t).size(); row++) {
                drawCell(t, row);
            }
            if (hidden(t) > 0) {
                text("aside", middle(t), top(shown.get(t).size()) + 6, hidden(t) + " more");
            }
            svg.append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawEdges(int t) {
        for (int row = 0; t > 0 && row < shown.get(t).size(); row++) {
            Cell cell = cell(t, row);
            for (int before = 0; before < shown.get(t - 1).size(); before++) {
                int from = shown.get(t - 1).get(before);
                if (diagram.layout().logStep(t, from, shown.get(t).get(row)) == Double.NEGATIVE_INFINITY) {
                    continue;
                }
                // Lines run backwards, as back-pointers do.
                String line = "M" + left(t) + " " + (top(row) + CELL_HEIGHT / 2) + "L" + (left(t - 1) + cellWidth + 1)
                        + " " + (top(before) + CELL_HEIGHT / 2);
                empty(
                        "path",
                        "class",
                        "edge",
                        "d",
                        line,
                        "data-from",
                        (t - 1) + "-" + before,
                        "data-to",
                        t + "-" + row);
                if (from == cell.predecessor() && view == View.VITERBI) {
                    empty("path", "class", "pointer", "d", line, "marker-end", "url(#arrow)");
                }
                if (from == cell.predecessor() && cell.onBestPath()) {
                    empty("path", "class", "route", "d", line);
                }
            }
        }
    }

    private void drawCell(int t, int row) {
        Cell cell = cell(t, row);
        double log = view.logValue(cell);
        boolean zero = log == Double.NEGATIVE_INFINITY;
        String value = Numbers.ofLog(log, Diagram.DIGITS);
        String label = diagram.symbol(t) + ", " + cell.name() + ": " + value + (cell.onBestPath() ? ", best path" : "");
        open(
                "g",
                "class",
                "cell" + (cell.onBestPath() ? " best" : "") + (zero ? " zero" : ""),
                "data-cell",
                t + "-" + row,
                "aria-label",
                label);
        box("box", t, row, 0, "");
        double largest =
                diagram.cells(t).stream().mapToDouble(view::logValue).max().orElse(0);
        if (!zero) {
            box("shade", t, row, 0, Math.round(20 * Math.exp(log - largest)) + "%");
        }
        box("ring", t, row, 4, "");
        open("text", "class", "name", "x", middle(t), "y", top(row) + 18);
        svg.append(Text.escaped(shortened(cell.label())));
        if (!cell.context().isEmpty()) {
            svg.append(" <tspan class=\"aside\">")
                    .append(Text.escaped(shortened(cell.context())))
                    .append("</tspan>");
        }
        svg.append("</text>");
        text("value", middle(t), top(row) + 34, value);
        svg.append("</g>\n");
    }

    private void box(String type, int t, int row, int outset, String opacity) {
        svg.append("<rect");
        attributes("class", type, "x", left(t) - outset, "y", top(row) - outset, "rx", 7 + outset);
        attributes("width", cellWidth + 2 * outset, "height", CELL_HEIGHT + 2 * outset, "fill", "none");
        if (!opacity.isEmpty()) {
            attributes("fill-opacity", opacity);
        }
        svg.append("/>");
    }

    private Cell cell(int t, int row) {
        return diagram.cells(t).get(shown.get(t).get(row));
    }

    private int hidden(int t) {
        return diagram.cells(t).size() - shown.get(t).size();
    }

    private int left(int t) {
        return 2 * MARGIN + t * (cellWidth + COLUMN_GAP);
    }

    private int middle(int t) {
        return left(t) + cellWidth / 2;
    }

    private static int top(int row) {
        return HEAD + row * ROW_PITCH;
    }

    private void text(String type, int x, int y, String content) {
        open("text", "class", type, "x", x, "y", y);
        svg.append(Text.escaped(content)).append("</text>");
    }

    private void open(String element, Object... attributes) {
        svg.append('<').append(element);
        attributes(attributes);
        svg.append('>');
    }

    private void empty(String element, Object... attributes) {
        svg.append('<').append(element);
        attributes(attributes);
        svg.append("/>");
    }

    private void attributes(Object... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            svg.append(' ').append(namesAndValues[i]).append("=\"");
            svg.append(Text.escaped(namesAndValues[i + 1].toString())).append('"');
        }
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }
}
