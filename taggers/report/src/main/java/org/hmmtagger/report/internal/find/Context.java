package org.hmmtagger.report.internal.find;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/** A sentence as one line, from which each of its hits takes the whole words on either side that fit a width. */
public final class Context {
    /** In terminal cells. */
    public static final int NARROW = 30;

    public static final int WIDE = 80;

    private final String line;
    private final String printable;

    /** For each word and for the end, the characters and the cells before it, with a space after every word. */
    private final int[] starts;

    private final int[] cells;

    public Context(Sentence sentence) {
        StringBuilder words = new StringBuilder(8 * sentence.size());
        starts = new int[sentence.size() + 1];
        for (int i = 0; i < sentence.size(); i++) {
            starts[i + 1] = words.append(sentence.word(i)).append(' ').length();
        }
        line = words.toString();
        boolean isPlain = Text.isPlain(line);
        printable = isPlain ? line : Text.printable(line);
        cells = isPlain ? starts : new int[starts.length];
        for (int i = 0; !isPlain && i < sentence.size(); i++) {
            cells[i + 1] = cells[i] + Text.width(printable(i, i + 1)) + 1;
        }
    }

    String left(Hit hit, int width) {
        return words(line, leftmost(hit, width), hit.start());
    }

    String right(Hit hit, int width) {
        return words(line, hit.end(), rightmost(hit, width));
    }

    int leftmost(Hit hit, int width) {
        int from = hit.start();
        while (from > 0 && width(from - 1, hit.start()) <= width) {
            from--;
        }
        return from;
    }

    int rightmost(Hit hit, int width) {
        int to = hit.end();
        while (to + 1 < cells.length && width(hit.end(), to + 1) <= width) {
            to++;
        }
        return to;
    }

    String printable(int from, int to) {
        return words(printable, from, to);
    }

    private String words(String text, int from, int to) {
        return from == to ? "" : text.substring(starts[from], starts[to] - 1);
    }

    int width(int from, int to) {
        return Math.max(0, cells[to] - cells[from] - 1);
    }
}
