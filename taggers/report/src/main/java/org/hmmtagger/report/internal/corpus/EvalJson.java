package org.hmmtagger.report.internal.corpus;

import java.util.List;
import java.util.Map;
import org.hmmtagger.eval.Comparison;
import org.hmmtagger.eval.Confusion;
import org.hmmtagger.eval.Contest;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.Interval;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.eval.Result;
import org.hmmtagger.eval.Score;
import org.hmmtagger.report.internal.format.Json;

/** What {@code eval --json} prints: the first model's figures, with any second model's under {@code comparison}. */
public final class EvalJson {
    private EvalJson() {}

    public static String of(Contest contest, int top, RuleScores ruleScores) {
        List<Result> results = contest.results();
        List<Json.Members> rules = ruleScores.toJson();
        Json.Members json = result(results.get(0), top);
        if (results.size() > 1) {
            Comparison comparison = contest.comparison();
            json.with(
                    "comparison",
                    Json.object()
                            .with("difference", comparison.difference())
                            .with("differenceInterval", ends(comparison.differenceInterval()))
                            .with("pValue", comparison.pValue())
                            .with("onlyFirstRight", comparison.onlyFirst())
                            .with("onlySecondRight", comparison.onlySecond())
                            .with("second", result(results.get(1), top)));
        }
        return Json.line(rules.isEmpty() ? json : json.with("rules", rules));
    }

    private static Json.Members result(Result result, int top) {
        Evaluation evaluation = result.evaluation();
        Json.Members json = Json.object()
                .with("model", result.name())
                .with("sentences", evaluation.sentenceAccuracy().total())
                .with("tokens", evaluation.accuracy().total())
                .with("unknownTokens", evaluation.unknownAccuracy().total())
                .with("accuracy", evaluation.accuracy().fraction())
                .with("accuracyInterval", ends(evaluation.accuracyInterval()))
                .with("knownAccuracy", evaluation.knownAccuracy().fraction())
                .with("unknownAccuracy", evaluation.unknownAccuracy().fraction())
                .with("sentenceAccuracy", evaluation.sentenceAccuracy().fraction())
                .with("baselineAccuracy", result.baseline().fraction());
        if (result.isInduced()) {
            json.with("manyToOne", evaluation.manyToOne().fraction())
                    .with("oneToOne", evaluation.oneToOne().fraction());
        }
        if (!result.layers().isEmpty()) {
            Json.Members layers = Json.object();
            result.layers().forEach((layer, share) -> layers.with(layer, share.fraction()));
            json.with("layers", layers);
        }
        if (!result.rawLayers().isEmpty()) {
            Json.Members layers = Json.object();
            result.rawLayers()
                    .forEach((layer, score) -> layers.with(layer, score.gold() == 0 ? Double.NaN : score.f1()));
            json.with("rawLayers", layers);
        }
        RawEvaluation raw = result.raw();
        if (raw != null) {
            putScore(json, "word", raw.words());
            putScore(json, "tag", raw.tags());
            putScore(json, "sentence", raw.sentences());
            json.with("crossing", 100 * raw.crossing().fraction());
        }
        if (evaluation.hasSpans()) {
            putScore(json, "span", evaluation.spans());
            json.with("bySpanType", scores(evaluation.spansByType()));
        }
        if (!result.folds().isEmpty()) {
            json.with("folds", result.folds()).with("foldDeviation", result.foldDeviation());
        }
        return json.with("byTag", scores(evaluation.byTag()))
                .with(
                        "confusions",
                        evaluation.confusions(top).stream()
                                .map(EvalJson::confusion)
                                .toList());
    }

    private static List<Double> ends(Interval interval) {
        return List.of(interval.low(), interval.high());
    }

    private static void putScore(Json.Members json, String item, Score score) {
        json.with(item + "Precision", score.precision())
                .with(item + "Recall", score.recall())
                .with(item + "F1", score.f1());
    }

    private static Json.Members scores(Map<String, Score> scores) {
        Json.Members json = Json.object();
        scores.forEach((kind, score) -> json.with(
                kind,
                Json.object()
                        .with("gold", score.gold())
                        .with("predicted", score.predicted())
                        .with("precision", score.precision())
                        .with("recall", score.recall())
                        .with("f1", score.f1())));
        return json;
    }

    private static Json.Members confusion(Confusion confusion) {
        return Json.object()
                .with("gold", confusion.gold())
                .with("predicted", confusion.predicted())
                .with("count", confusion.count())
                .with(
                        "examples",
                        confusion.examples().stream().map(EvalTables::inContext).toList());
    }
}
