package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;

/**
 * The first lines of an input, which show its layout. Looking at them consumes nothing.
 *
 * @param lines with the blank ones, so that an index tells the line's number; one that is too long for the head is cut
 */
record Head(List<String> lines) {
    private static final int MOST_CHARS = 1 << 18;
    private static final int MOST_LINES = 1_000;
    private static final Pattern MARKS = Pattern.compile("^[\\uFEFF\\x1A]+");

    /** Reads on; from a live producer that has paused, only until there is {@code enough}. */
    static Head of(Lines in, Predicate<Head> enough) throws IOException {
        while (!in.hasEnded() && in.buffered() < MOST_CHARS && (in.canFillSoon() || !enough.test(buffered(in)))) {
            in.fill();
        }
        return buffered(in);
    }

    private static Head buffered(Lines in) {
        String text = in.peek(MOST_CHARS);
        int whole = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        if (!in.hasEnded() || text.length() < in.buffered()) {
            boolean oneLongLine =
                    text.length() == MOST_CHARS && text.substring(0, whole).isBlank();
            text = oneLongLine ? text : text.substring(0, whole);
        }
        return new Head(text.lines()
                .limit(MOST_LINES)
                .map(line -> MARKS.matcher(line).replaceFirst(""))
                .toList());
    }

    /** Returns the lines that are not blank, without blanks at their ends. */
    List<String> filled() {
        return lines.stream().map(Blanks::trim).filter(line -> !line.isEmpty()).toList();
    }

    /** Tells whether a header line is followed by letters alone. */
    boolean isFasta() {
        List<String> filled =
                filled().stream().filter(line -> !line.startsWith(";")).toList();
        return !filled.isEmpty()
                && filled.get(0).startsWith(">")
                && filled.stream()
                        .filter(line -> !line.startsWith(">"))
                        .findFirst()
                        .orElse("")
                        .matches("[A-Za-z*.?-]++");
    }
}
