package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/** A line for each hit. The place comes last, so that the hits align whatever the names of files still to come. */
public record Concordance(int width, boolean coloured) implements HitFormat {
    private static final String HIT = "\033[1;31m";
    private static final String PLACE = "\033[35m";
    private static final String PLAIN = "\033[m";
    private static final String GAP = "  ";

    /** A hit that is wider takes room from the words after it. */
    private static final int HIT_WIDTH = 10;

    private static final int LEAST_RIGHT = 12;

    @Override
    public String hits(Entry entry, List<Hit> hits) {
        StringBuilder out = new StringBuilder(hits.size() * (2 * width + 64));
        Context context = new Context(entry.sentence());
        long[] lines = entry.wordLines();
        String file = Text.printable(entry.source());
        for (Hit hit : hits) {
            int room = width + HIT_WIDTH - context.width(hit.start(), hit.end());
            int from = context.leftmost(hit, width);
            int to = context.rightmost(hit, Math.min(width, Math.max(LEAST_RIGHT, room)));
            out.append(spaces(width - context.width(from, hit.start())));
            out.append(context.printable(from, hit.start())).append(GAP).append(colour(HIT));
            out.append(context.printable(hit.start(), hit.end()))
                    .append(colour(PLAIN))
                    .append(GAP);
            out.append(context.printable(hit.end(), to));
            out.append(spaces(room - context.width(hit.end(), to))).append(GAP);
            out.append(colour(PLACE)).append(file).append(':').append(lines[hit.start()]);
            out.append(colour(PLAIN)).append('\n');
        }
        return out.toString();
    }

    private String colour(String code) {
        return coloured ? code : "";
    }

    private static String spaces(int count) {
        return " ".repeat(Math.max(0, count));
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder();
        int digits = 0;
        for (Frequencies.Row row : frequencies.rows()) {
            String count = Long.toString(row.count());
            digits = Math.max(digits, count.length());
            out.append(spaces(digits - count.length())).append(count).append(GAP);
            out.append(Text.printable(row.value())).append('\n');
        }
        return out.toString();
    }
}
