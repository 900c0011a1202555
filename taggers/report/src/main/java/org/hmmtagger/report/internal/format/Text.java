package org.hmmtagger.report.internal.format;

import org.jline.utils.WCWidth;

/** Makes any text fit for a terminal or a page. */
public final class Text {
    /** It would turn the rest of the line around. */
    private static final int RIGHT_TO_LEFT_OVERRIDE = 0x202E;

    private Text() {}

    /** Returns how many terminal cells a text fills. A Chinese character fills two. */
    public static int width(String text) {
        return isPlain(text)
                ? text.length()
                : text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
    }

    /** Replaces what a terminal would obey, or XML cannot hold. */
    public static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean unfit = Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || (c | 1) == 0xFFFF
                    || c == RIGHT_TO_LEFT_OVERRIDE;
            printable.appendCodePoint(unfit ? 0xFFFD : c);
        });
        return printable.toString();
    }

    /** Tells whether a text is printable ASCII, with a cell for each character. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Returns text as it may stand in an element or a quoted attribute of HTML or SVG. */
    public static String escaped(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
