package org.hmmtagger.report.internal.corpus;

import static org.hmmtagger.report.internal.corpus.Figures.addShare;
import static org.hmmtagger.report.internal.corpus.Figures.count;
import static org.hmmtagger.report.internal.corpus.Figures.percent;
import static org.hmmtagger.report.internal.corpus.Figures.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hmmtagger.eval.Comparison;
import org.hmmtagger.eval.Confusion;
import org.hmmtagger.eval.Contest;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.Interval;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.eval.Result;
import org.hmmtagger.eval.Score;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.report.internal.format.Table;

/** The tables that {@code eval} shows in the terminal and on its page. */
public final class EvalTables {
    private static final double SIGNIFICANCE = 0.05;
    private static final int TAGS_IN_TERMINAL = 60;

    private EvalTables() {}

    /** Returns the tables for a terminal. Two models get only their headline figures. */
    public static String toText(Contest contest, int confusions, RuleScores rules) {
        List<Table> tables = summaries(contest);
        if (contest.results().size() == 1) {
            tables.addAll(details(contest.results().get(0), confusions, TAGS_IN_TERMINAL));
        }
        tables.add(rules.toTable());
        return Table.toText(tables);
    }

    /** Returns the headline figures of each model, and how two compare. */
    static List<Table> summaries(Contest contest) {
        List<Result> results = contest.results();
        List<Table> tables = new ArrayList<>();
        for (Result result : results) {
            tables.add(summary(result));
            if (!result.layers().isEmpty()) {
                tables.add(layers(result));
            }
            RawEvaluation raw = result.raw();
            if (raw != null) {
                Map<String, Score> scores = new LinkedHashMap<>();
                scores.put("words", raw.words());
                scores.put("tagged words", raw.tags());
                scores.put("sentences", raw.sentences());
                result.rawLayers().forEach((layer, score) -> {
                    if (score.gold() > 0) {
                        scores.put(layer, score);
                    }
                });
                tables.add(scores("From raw text", scores, Map.of(), scores.size()));
                Table crossing = new Table("Words that are wrong however finely text is cut", "lrl");
                addShare(
                        crossing,
                        "crossing",
                        raw.crossing(),
                        "; they overlap a gold word, and neither holds the other");
                tables.add(crossing);
            }
            if (result.evaluation().hasSpans()) {
                Map<String, Score> scores = new LinkedHashMap<>();
                scores.put("all spans", result.evaluation().spans());
                scores.putAll(result.evaluation().spansByType());
                scores.remove("");
                tables.add(scores("Spans", scores, Map.of(), scores.size()));
            }
        }
        if (results.size() > 1) {
            tables.add(comparison(results.get(0).name(), results.get(1).name(), contest.comparison()));
        }
        return tables;
    }

    /** Returns the commonest confusions and the scores of the commonest tags. */
    static List<Table> details(Result result, int confusions, int tags) {
        Table mistakes = new Table(
                result.isInduced() ? "Commonest pairs of tag and state" : "Commonest confusions",
                "llrl",
                "gold",
                "given",
                "count",
                "examples");
        for (Confusion confusion : result.evaluation().confusions(confusions)) {
            List<String> examples =
                    confusion.examples().stream().map(EvalTables::inContext).toList();
            mistakes.add(confusion.gold(), confusion.predicted(), count(confusion.count()), examples.get(0));
            examples.stream().skip(1).forEach(example -> mistakes.add("", "", "", example));
        }
        if (result.isInduced()) {
            return List.of(mistakes);
        }
        Map<String, Score> byTag = result.evaluation().byTag();
        String title = tags < byTag.size() ? "The " + tags + " commonest of " + byTag.size() + " tags" : "Tags";
        return List.of(mistakes, scores(title, byTag, TagSet.descriptions(byTag.keySet()), tags));
    }

    static String inContext(Confusion.Example example) {
        return (example.before() + " [" + example.word() + "] " + example.after()).strip();
    }

    private static Table summary(Result result) {
        Evaluation evaluation = result.evaluation();
        Table table = new Table(result.name() + (result.raw() == null ? "" : ", on the gold words"), "lrl");
        if (result.isInduced()) {
            addShare(table, "many-to-one accuracy", evaluation.manyToOne(), "");
            addShare(table, "one-to-one accuracy", evaluation.oneToOne(), "");
            return table;
        }
        Interval interval = evaluation.accuracyInterval();
        String reach = "; 95% interval " + percent(interval.low()) + " to " + percent(interval.high());
        addShare(table, "accuracy", evaluation.accuracy(), reach);
        addShare(table, "known words", evaluation.knownAccuracy(), "");
        addShare(table, "unknown words", evaluation.unknownAccuracy(), "");
        addShare(table, "whole sentences", evaluation.sentenceAccuracy(), "");
        if (result.baseline().total() > 0) {
            addShare(table, "baseline", result.baseline(), "; each word's most frequent tag");
        }
        if (!result.folds().isEmpty()) {
            List<String> folds = result.folds().stream().map(Figures::percent).toList();
            table.add("deviation of folds", percent(result.foldDeviation()), String.join(" ", folds));
        }
        return table;
    }

    private static Table layers(Result result) {
        Table table = new Table("Layers", "lrl");
        result.layers().forEach((layer, share) -> {
            if (share.total() == 0) {
                table.add(layer, "-", "the corpus has none");
            } else {
                addShare(table, layer, share, "");
            }
        });
        return table;
    }

    private static Table comparison(String first, String second, Comparison comparison) {
        Interval interval = comparison.differenceInterval();
        double p = comparison.pValue();
        String better = comparison.difference() > 0 ? first : second;
        return new Table(first + " against " + second, "lrl")
                .add(
                        "difference",
                        points(comparison.difference()),
                        "points; 95% interval " + points(interval.low()) + " to " + points(interval.high()))
                .add("only the first right", count(comparison.onlyFirst()), "tokens")
                .add("only the second right", count(comparison.onlySecond()), "tokens")
                .add(
                        "p",
                        p < 0.0001 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", p),
                        "paired permutation test: "
                                + (p < SIGNIFICANCE ? better + " is better" : "this may be chance"));
    }

    private static Table scores(String title, Map<String, Score> scores, Map<String, String> notes, int limit) {
        Table table = new Table(title, "lrrrrrl", "", "gold", "given", "precision", "recall", "F1");
        scores.entrySet().stream().limit(limit).forEach(entry -> {
            Score score = entry.getValue();
            table.add(
                    entry.getKey(),
                    count(score.gold()),
                    count(score.predicted()),
                    score.predicted() == 0 ? "-" : percent(score.precision()),
                    score.gold() == 0 ? "-" : percent(score.recall()),
                    percent(score.f1()),
                    notes.getOrDefault(entry.getKey(), ""));
        });
        return table;
    }
}
