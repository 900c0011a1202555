package org.hmmtagger.report.internal.series;

import java.util.List;
import org.hmmtagger.report.internal.format.Text;

/** The elements of a picture, and the measures and colours that its panels share. */
final class Canvas {
    static final int LEFT = 70;
    static final int PLOT_WIDTH = 780;
    static final int SIDE_LEFT = LEFT + PLOT_WIDTH + 14;
    static final int SIDE_WIDTH = 170;
    static final int WIDTH = SIDE_LEFT + SIDE_WIDTH + 16;
    static final int PIXELS_PER_CHARACTER = 7;
    static final String GREY = "#c9ced4";

    /** Okabe and Ito's colours, which people with any common colour blindness tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#000000");

    private static final int GOLDEN_ANGLE = 137;
    private static final int LONGEST_TEXT = 24;

    private final StringBuilder elements = new StringBuilder();

    static String colour(int state) {
        return state < COLOURS.size() ? COLOURS.get(state) : "hsl(" + state * GOLDEN_ANGLE % 360 + ",55%,45%)";
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }

    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    private static String pixels(double length) {
        return String.valueOf(Math.round(length * 10) / 10.0);
    }

    /** The {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String text) {
        elements.append("<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" text-anchor=\"" + anchor + "\">"
                + Text.escaped(text) + "</text>\n");
    }

    void fill(CharSequence path, String colour) {
        path(path, "fill=\"" + colour + "\"");
    }

    void stroke(CharSequence path, String colour, double width) {
        path(path, "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\"");
    }

    private void path(CharSequence path, String attributes) {
        if (!path.isEmpty()) {
            elements.append("<path " + attributes + " d=\"").append(path).append("\"/>\n");
        }
    }

    static String line(double x, double y, double toX, double toY) {
        return "M" + point(x, y) + "L" + point(toX, toY);
    }

    static String box(double x, double y, double width, double height) {
        return "M" + point(x, y) + "H" + pixels(x + width) + "V" + pixels(y + height) + "H" + pixels(x) + "Z";
    }

    String document(String title, int height) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " " + height + "\" width=\"" + WIDTH
                + "\" height=\"" + height + "\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\""
                + " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>" + Text.escaped(title)
                + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + elements + "</svg>\n";
    }
}
