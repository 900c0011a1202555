package org.hmmtagger.text;

import org.jspecify.annotations.Nullable;

/** A line of a text that is not blank, without the blanks at its ends. */
final class Line {
    final String text;
    final int start;
    final int end;
    final int indent;
    final boolean followsBlankLine;

    /** The next line feed and the next carriage return, or the text's length: each is searched for once. */
    private final int feed;

    private final int carriageReturn;

    private Line(String text, int start, int indent, boolean followsBlankLine, int feed, int carriageReturn) {
        this.text = text;
        this.start = start;
        this.indent = indent;
        this.followsBlankLine = followsBlankLine;
        this.feed = feed > start ? feed : find('\n');
        this.carriageReturn = carriageReturn > start ? carriageReturn : find('\r');
        int last = Math.min(this.feed, this.carriageReturn);
        while (isBlank(text.charAt(last - 1))) {
            last--;
        }
        end = last;
    }

    static @Nullable Line first(String text) {
        return after(text, 0, 2, 0, 0);
    }

    @Nullable
    Line next() {
        return after(text, end, 0, feed, carriageReturn);
    }

    private static @Nullable Line after(String text, int from, int breaksBefore, int feed, int carriageReturn) {
        int breaks = breaksBefore;
        int margin = from;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isBlank(c)) {
                return new Line(text, i, i - margin, breaks > 1, feed, carriageReturn);
            } else if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                breaks++;
                margin = i + 1;
            }
        }
        return null;
    }

    private int find(char c) {
        int found = text.indexOf(c, start);
        return found < 0 ? text.length() : found;
    }

    static boolean isBlank(char c) {
        return c <= ' ' || c == 0xA0 || c == 0x3000;
    }

    int length() {
        return end - start;
    }

    /** Returns a character by its place in the line, or a space if there is none. */
    char at(int index) {
        return index >= 0 && index < length() ? text.charAt(start + index) : ' ';
    }

    char last() {
        return text.charAt(end - 1);
    }

    String firstWord() {
        int stop = start;
        while (stop < end && Character.isLetter(text.charAt(stop))) {
            stop++;
        }
        return text.substring(start, stop);
    }

    /** Returns the letters that stand before the last {@code skipped} characters. */
    String lastWord(int skipped) {
        int from = end - skipped;
        while (from > start && Character.isLetter(text.charAt(from - 1))) {
            from--;
        }
        return text.substring(from, end - skipped);
    }

    @Override
    public String toString() {
        return text.substring(start, end);
    }
}
