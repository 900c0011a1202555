package org.hmmtagger.benchmarks;

import java.util.Locale;

/** Prints a Markdown table a row at a time, since rows can be minutes apart. */
final class Table {
    private Table() {}

    static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |");
        System.out.println("|---".repeat(columns.length) + "|");
    }

    /** Prints a row from a format whose cells are separated by {@code " | "}. */
    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }
}
