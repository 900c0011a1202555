package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/** A line for each hit. The place comes last, so that the hits align whatever the names of files still to come. */
public record Concordance(int width, boolean coloured) implements HitFormat {
    private static final Utf8 HIT = Utf8.of("\033[1;31m");
    private static final Utf8 PLACE = Utf8.of("\033[35m");
    private static final Utf8 PLAIN = Utf8.of("\033[m");
    private static final int GAP = 2;

    /** A hit that is wider takes room from the words after it. */
    private static final int HIT_WIDTH = 10;

    private static final int LEAST_RIGHT = 12;

    @Override
    public Utf8 hits(Entry entry, List<Hit> hits) {
        Context context = new Context(entry.sentence(), Text::printable);
        long[] lines = entry.wordLines();
        Utf8 file = Utf8.of(entry.source(), Text::printable);
        Utf8 out = new Utf8(hits.size() * (2 * width + file.size() + 32));
        for (Hit hit : hits) {
            int room = width + HIT_WIDTH - context.width(hit.start(), hit.end());
            int from = context.leftmost(hit, width);
            int to = context.rightmost(hit, Math.min(width, Math.max(LEAST_RIGHT, room)));
            out.addSpaces(width - context.width(from, hit.start()));
            context.addWords(from, hit.start(), out).addSpaces(GAP);
            context.addWords(hit.start(), hit.end(), colour(HIT, out));
            context.addWords(hit.end(), to, colour(PLAIN, out).addSpaces(GAP));
            out.addSpaces(GAP + Math.max(0, room - context.width(hit.end(), to)));
            colour(PLACE, out).add(file).add(':').addNumber(lines[hit.start()]);
            colour(PLAIN, out).add('\n');
        }
        return out;
    }

    private Utf8 colour(Utf8 code, Utf8 out) {
        return coloured ? out.add(code) : out;
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder();
        int digits = 0;
        for (Frequencies.Row row : frequencies.rows()) {
            String count = Long.toString(row.count());
            digits = Math.max(digits, count.length());
            out.append(" ".repeat(digits - count.length())).append(count).append(" ".repeat(GAP));
            out.append(Text.printable(row.value())).append('\n');
        }
        return out.toString();
    }
}
