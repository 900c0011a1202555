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
            """;

    @Override
    public String start() {
        return top() + "<table class=\"hits\">\n"
                + "<tr><th class=\"r\">before</th><th>hit</th><th>after</th><th>place</th></tr>\n";
    }

    private String top() {
        return Page.start(pattern, STYLE) + "<h1>" + Text.escaped(pattern) + "</h1>\n";
    }

    @Override
    public String hits(Entry entry, List<Hit> hits) {
        StringBuilder out = new StringBuilder();
        Context context = new Context(entry.sentence());
        long[] lines = entry.wordLines();
        String file = Text.escaped(entry.source());
        for (Hit hit : hits) {
            out.append("<tr><td class=\"r\">").append(Text.escaped(context.left(hit, width)));
            out.append("</td><td><mark>").append(Text.escaped(hit.toString()));
            out.append("</mark></td><td>").append(Text.escaped(context.right(hit, width)));
            out.append("</td><td>").append(file).append(':').append(lines[hit.start()]);
            out.append("</td></tr>\n");
        }
        return out.toString();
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
