package org.hmmtagger.report.internal.find;

import org.hmmtagger.query.QueryException;
import org.hmmtagger.report.internal.format.Text;

/** Shows where a pattern is wrong. */
public final class Caret {
    /** Of a long pattern, the characters shown on either side. */
    private static final int REACH = 60;

    private Caret() {}

    /** Returns two lines: the pattern, and a caret under the fault. */
    public static String under(QueryException fault) {
        String pattern = fault.pattern().replaceAll("\\s", " ");
        int from = Math.max(0, fault.index() - REACH);
        int to = Math.min(pattern.length(), fault.index() + REACH);
        String before = (from > 0 ? "..." : "") + Text.printable(pattern.substring(from, fault.index()));
        String after = Text.printable(pattern.substring(fault.index(), to)) + (to < pattern.length() ? "..." : "");
        return before + after + "\n" + " ".repeat(Text.width(before)) + "^";
    }
}
