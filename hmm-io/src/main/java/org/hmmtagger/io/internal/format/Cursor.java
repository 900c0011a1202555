package org.hmmtagger.io.internal.format;

/** Counts the lines and code points of a text up to a place, which moves mostly forwards. */
final class Cursor {
    final String text;
    private int at;
    private long line = 1;
    private long codePoints;

    Cursor(String text) {
        this.text = text;
    }

    /** Moves to a span's start, and returns the span. */
    TextSpan span(int start, int end, boolean startsParagraph) {
        int step = start < at ? -1 : 1;
        for (int i = Math.min(at, start); i < Math.max(at, start); i++) {
            char c = text.charAt(i);
            line += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? step : 0;
            codePoints += Character.isLowSurrogate(c) ? 0 : step;
        }
        at = start;
        return new TextSpan(text, start, end, codePoints, startsParagraph);
    }

    long line() {
        return line;
    }
}
