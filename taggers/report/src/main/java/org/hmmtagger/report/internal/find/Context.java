package org.hmmtagger.report.internal.find;

import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/** A sentence as one escaped line, from which each of its hits takes the whole words on either side that fit a width. */
public final class Context {
    /** In terminal cells. */
    public static final int NARROW = 30;

    public static final int WIDE = 80;

    private final Utf8 line;

    /** For each word and for the end, the bytes and the cells before it, with a space after every word. */
    private final int[] starts;

    private final int[] cells;

    Context(Sentence sentence, UnaryOperator<String> escape) {
        line = new Utf8(8 * sentence.size());
        starts = new int[sentence.size() + 1];
        cells = new int[starts.length];
        for (int i = 0; i < sentence.size(); i++) {
            String word = sentence.word(i);
            int width = word.length();
            if (!line.addIfPlain(word)) {
                line.add(escape.apply(word));
                width = Text.width(Text.printable(word));
            }
            starts[i + 1] = line.add(' ').size();
            cells[i + 1] = cells[i] + width + 1;
        }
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

    Utf8 addWords(int from, int to, Utf8 out) {
        return from == to ? out : out.add(line, starts[from], starts[to] - 1);
    }

    int width(int from, int to) {
        return from == to ? 0 : cells[to] - cells[from] - 1;
    }
}
