package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.internal.text.Csv;
import org.hmmtagger.query.Hit;

/** CSV with a header, in which no cell is a formula. */
public record HitSheet(int width, List<String> attributes) implements HitFormat {
    @Override
    public String start() {
        return "file,line,record,left,hit,right" + (attributes.isEmpty() ? "" : ",") + String.join(",", attributes)
                + "\n";
    }

    @Override
    public String hits(Entry entry, List<Hit> hits) {
        StringBuilder out = new StringBuilder();
        Context context = new Context(entry.sentence());
        long[] lines = entry.wordLines();
        for (Hit hit : hits) {
            Csv.appendCell(entry.source(), ',', out).append(',').append(lines[hit.start()]);
            addCell(entry.record() > 0 ? Long.toString(entry.record()) : "", out);
            addCell(context.left(hit, width), out);
            addCell(hit.toString(), out);
            addCell(context.right(hit, width), out);
            attributes.forEach(attribute -> addCell(String.join(" ", hit.values(attribute)), out));
            out.append('\n');
        }
        return out.toString();
    }

    private static StringBuilder addCell(String value, StringBuilder out) {
        return Csv.appendCell(value, ',', out.append(','));
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder("count," + frequencies.attribute() + "\n");
        frequencies
                .rows()
                .forEach(row -> addCell(row.value(), out.append(row.count())).append('\n'));
        return out.toString();
    }
}
