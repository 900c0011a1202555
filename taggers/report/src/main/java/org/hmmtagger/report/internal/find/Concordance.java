package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/** A line for each hit. The place comes last, so that the hits align whatever the names of files still to come. */
public record Concordance(Context context, boolean coloured) implements HitFormat {
    private static final String HIT = "\033[1;31m";
    private static final String PLACE = "\033[35m";
    private static final String PLAIN = "\033[m";
    private static final String GAP = "  ";

    /** A hit that is wider takes room from the words after it. */
    private static final int HIT_WIDTH = 10;

    private static final int LEAST_RIGHT = 12;

    @Override
    public String hits(Entry entry, List<Hit> hits) {
        StringBuilder out = new StringBuilder(hits.size() * (2 * context.width() + 64));
        long[] lines = entry.wordLines();
        String file = Text.printable(entry.source());
        for (Hit hit : hits) {
            String left = Text.printable(context.left(hit));
            String words = Text.printable(hit.toString());
            int room = context.width() + HIT_WIDTH - Text.width(words);
            Context after = new Context(Math.min(context.width(), Math.max(LEAST_RIGHT, room)));
            String right = Text.printable(after.right(hit));
            out.append(padding(context.width(), left)).append(left).append(GAP);
            out.append(colour(HIT)).append(words).append(colour(PLAIN)).append(GAP);
            out.append(right).append(padding(room, right)).append(GAP);
            out.append(colour(PLACE)).append(file).append(':').append(lines[hit.start()]);
            out.append(colour(PLAIN)).append('\n');
        }
        return out.toString();
    }

    private String colour(String code) {
        return coloured ? code : "";
    }

    private static String padding(int width, String text) {
        return " ".repeat(Math.max(0, width - Text.width(text)));
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder();
        int digits = 0;
        for (Frequencies.Row row : frequencies.rows()) {
            String count = Long.toString(row.count());
            digits = Math.max(digits, count.length());
            out.append(padding(digits, count)).append(count).append(GAP);
            out.append(Text.printable(row.value())).append('\n');
        }
        return out.toString();
    }
}
