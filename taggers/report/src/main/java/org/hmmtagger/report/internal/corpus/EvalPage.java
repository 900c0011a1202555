package org.hmmtagger.report.internal.corpus;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hmmtagger.eval.Contest;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.Result;
import org.hmmtagger.eval.Score;
import org.hmmtagger.report.internal.format.Page;
import org.hmmtagger.report.internal.format.Table;
import org.hmmtagger.report.internal.format.Text;

/** The page of {@code eval --report}. */
public final class EvalPage {
    private static final int MAP_TAGS = 60;
    private static final int CONFUSIONS = 30;
    private static final String STYLE = """
            .map { font-size: 11px; }
            .map th, .map td { padding: 1px 3px; min-width: 1.4em; text-align: center; border: 1px solid #eef0f3; }
            .map th[scope=col] { vertical-align: bottom; }
            .map th[scope=col] span { writing-mode: vertical-rl; }
            .map th[scope=row] { text-align: right; }
            .map tr:hover th[scope=row] { background: #ffe9a8; }
            .right { background: #dcebdf; }
            """;

    private final StringBuilder html = new StringBuilder(Page.start("Tagger evaluation", STYLE));

    private EvalPage() {}

    public static String of(String corpus, Contest contest, RuleScores rules) {
        EvalPage page = new EvalPage();
        page.element("h1", "", "Evaluation on " + corpus);
        EvalTables.summaries(contest).forEach(page::table);
        for (Result result : contest.results()) {
            page.element("h2", "", "Confusion matrix of " + result.name());
            page.heatMap(result.evaluation());
            EvalTables.details(result, CONFUSIONS, Integer.MAX_VALUE).forEach(page::table);
        }
        page.table(rules.toTable());
        return page.html.append(Page.END).toString();
    }

    private void table(Table table) {
        html.append(table.toHtml());
    }

    private void heatMap(Evaluation evaluation) {
        Map<String, Score> scores = evaluation.byTag();
        List<String> rows = scores.entrySet().stream()
                .filter(tag -> tag.getValue().gold() > 0)
                .limit(MAP_TAGS)
                .map(Map.Entry::getKey)
                .toList();
        // Columns follow the rows' order, so that the right answers form the diagonal.
        List<String> columns = scores.entrySet().stream()
                .filter(tag -> tag.getValue().predicted() > 0
                        || (rows.contains(tag.getKey()) && evaluation.accuracy().count() > 0))
                .sorted(Comparator.comparingLong(tag -> rows.contains(tag.getKey())
                        ? Long.MIN_VALUE
                        : -tag.getValue().predicted()))
                .limit(MAP_TAGS)
                .map(Map.Entry::getKey)
                .toList();
        long worst = evaluation.confusions(1).stream().mapToLong(c -> c.count()).sum();
        element(
                "p",
                "",
                "A row is a gold tag and a column the tag given. The darker a cell, the commoner the mistake."
                        + (scores.size() > MAP_TAGS ? " At most the " + MAP_TAGS + " commonest tags are shown." : ""));
        html.append("\n<div><table class=\"map\">\n<tr><td></td>");
        for (String column : columns) {
            html.append("<th scope=\"col\">");
            element("span", "", column);
            html.append("</th>");
        }
        for (String row : rows) {
            html.append("</tr>\n<tr>");
            element("th", " scope=\"row\"", row);
            columns.forEach(column -> cell(row, column, evaluation.count(row, column), worst));
        }
        html.append("</tr>\n</table></div>\n");
    }

    private void cell(String gold, String given, long count, long worst) {
        if (count == 0) {
            html.append("<td></td>");
            return;
        }
        double heat = 0.06 + 0.94 * Math.sqrt((double) count / Math.max(1, worst));
        String look = gold.equals(given)
                ? "class=\"right\""
                : String.format(
                        Locale.ROOT,
                        "style=\"background:rgba(176,32,24,%.2f)%s\"",
                        heat,
                        heat > 0.65 ? ";color:#fff" : "");
        element("td", " " + look + " title=\"" + Text.escaped(gold + " tagged " + given) + "\"", Long.toString(count));
    }

    private void element(String name, String attributes, String text) {
        html.append('<').append(name).append(attributes).append('>');
        html.append(Text.escaped(text)).append("</").append(name).append('>');
    }
}
