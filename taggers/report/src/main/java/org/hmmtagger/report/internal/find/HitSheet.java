package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.internal.text.Csv;
import org.hmmtagger.query.Hit;
import org.hmmtagger.query.Query;

/**
 * CSV with a header, in which all text is quoted and no cell is a formula.
 *
 * @param marked whether to start with a byte-order mark, without which Excel does not read UTF-8
 */
public record HitSheet(int width, List<String> attributes, boolean marked) implements HitFormat {
    @Override
    public String start() {
        return header(
                "file,line,record,left,hit,right" + (attributes.isEmpty() ? "" : ",") + String.join(",", attributes));
    }

    private String header(String names) {
        return (marked ? "\uFEFF" : "") + names + "\n";
    }

    @Override
    public Utf8 hits(Entry entry, List<Hit> hits) {
        Context context = new Context(entry.sentence(), HitSheet::escaped);
        long[] lines = entry.wordLines();
        Utf8 file = addCell(List.of(entry.source()), 0, 1, new Utf8(64));
        Utf8 out = new Utf8(hits.size() * (file.size() + 192));
        for (Hit hit : hits) {
            out.add(file).add(',').addNumber(lines[hit.start()]).add(',');
            if (entry.record() > 0) {
                out.addNumber(entry.record());
            }
            addWords(hit, context, context.leftmost(hit, width), hit.start(), out);
            addWords(hit, context, hit.start(), hit.end(), out);
            addWords(hit, context, hit.end(), context.rightmost(hit, width), out);
            for (String attribute : attributes) {
                addCell(Query.values(hit.sentence(), attribute), hit.start(), hit.end(), out.add(','));
            }
            out.add('\n');
        }
        return out;
    }

    private static void addWords(Hit hit, Context context, int from, int to, Utf8 out) {
        open(from == to ? "" : hit.sentence().word(from), out.add(','));
        context.addWords(from, to, out).add('"');
    }

    private static Utf8 addCell(List<String> values, int from, int to, Utf8 out) {
        open(values.get(from), out);
        for (int i = from; i < to; i++) {
            out.add(values.get(i), HitSheet::escaped).add(i + 1 < to ? ' ' : '"');
        }
        return out;
    }

    private static void open(String first, Utf8 out) {
        out.add('"');
        if (Csv.looksLikeFormula(first)) {
            out.add('\'');
        }
    }

    private static String escaped(String text) {
        return text.replace("\"", "\"\"");
    }

    @Override
    public String counts(Frequencies frequencies) {
        Utf8 out = Utf8.of(header("count," + frequencies.attribute()));
        for (Frequencies.Row row : frequencies.rows()) {
            addCell(List.of(row.value()), 0, 1, out.addNumber(row.count()).add(','))
                    .add('\n');
        }
        return out.toString();
    }
}
