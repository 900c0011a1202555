package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Page;
import org.hmmtagger.report.internal.format.Text;

/** One HTML page. */
public record HitPage(int width, String pattern) implements HitFormat {
    private static final String STYLE = """
            h1 { font: 600 1.1rem ui-monospace, monospace; }
            td { overflow-wrap: anywhere; vertical-align: top; }
            .hits { width: 100%; table-layout: fixed; }
            .hits th:nth-child(even) { width: 18%; }
            .hits :is(th, td):nth-child(2) { text-align: center; }
            .hits td:last-child { color: #596275; font-size: 12px; }
            mark { background: #ffe9a8; font-weight: 600; }
            @media (max-width: 480px) {
              .hits tr { display: grid; grid-template-columns: 3fr 2fr 3fr; }
              .hits tr > * { min-width: 0; border: 0; }
              .hits th:nth-child(even) { width: auto; }
              .hits th:last-child { display: none; }
              .hits td:last-child { grid-column: 1 / -1; border-bottom: 1px solid #e4e7ec; }
            }
            """;

    private static final Utf8 LEFT = Utf8.of("<tr><td class=\"r\">");
    private static final Utf8 HIT = Utf8.of("</td><td><mark>");
    private static final Utf8 RIGHT = Utf8.of("</mark></td><td>");
    private static final Utf8 PLACE = Utf8.of("</td><td>");
    private static final Utf8 ROW_END = Utf8.of("</td></tr>\n");

    @Override
    public String start() {
        return top() + "<table class=\"hits\">\n"
                + "<tr><th class=\"r\">before</th><th>hit</th><th>after</th><th>place</th></tr>\n";
    }

    private String top() {
        return Page.start(pattern, STYLE) + "<h1>" + Text.escaped(pattern) + "</h1>\n";
    }

    @Override
    public Utf8 hits(Entry entry, List<Hit> hits) {
        Context context = new Context(entry.sentence(), Text::escaped);
        long[] lines = entry.wordLines();
        Utf8 file = Utf8.of(entry.source(), Text::escaped);
        Utf8 out = new Utf8(hits.size() * (file.size() + 256));
        for (Hit hit : hits) {
            context.addWords(context.leftmost(hit, width), hit.start(), out.add(LEFT));
            context.addWords(hit.start(), hit.end(), out.add(HIT));
            context.addWords(hit.end(), context.rightmost(hit, width), out.add(RIGHT));
            out.add(PLACE).add(file).add(':').addNumber(lines[hit.start()]).add(ROW_END);
        }
        return out;
    }

    @Override
    public String end() {
        return "</table>\n" + Page.END;
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder(top());
        out.append("<table>\n<tr><th class=\"r\">count</th><th>").append(frequencies.attribute());
        out.append("</th></tr>\n");
        for (Frequencies.Row row : frequencies.rows()) {
            out.append("<tr><td class=\"r\">").append(row.count());
            out.append("</td><td>").append(Text.escaped(row.value())).append("</td></tr>\n");
        }
        return out.append(end()).toString();
    }
}
