package org.hmmtagger.app.report;

import java.util.List;
import java.util.Map;
import org.hmmtagger.eval.Comparison;
import org.hmmtagger.eval.Confusion;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.Interval;
import org.hmmtagger.eval.RawEvaluation;
import org.hmmtagger.eval.Score;

/** What {@code eval --json} prints: the first model's figures, with any second model's under {@code comparison}. */
public final class EvalJson {
    private EvalJson() {}

    public static String of(List<Result> results, Comparison comparison, int top, List<Map<String, Object>> rules) {
        JsonObject json = result(results.get(0), top);
        if (results.size() > 1) {
            json.put(
                    "comparison",
                    new JsonObject()
                            .put("difference", comparison.difference())
                            .put("differenceInterval", ends(comparison.differenceInterval()))
                            .put("pValue", comparison.pValue())
                            .put("onlyFirstRight", comparison.onlyFirst())
                            .put("onlySecondRight", comparison.onlySecond())
                            .put("second", result(results.get(1), top)));
        }
        return (rules.isEmpty() ? json : json.put("rules", rules)).toLine();
    }

    private static JsonObject result(Result result, int top) {
        Evaluation evaluation = result.evaluation();
        JsonObject json = new JsonObject()
                .put("model", result.name())
                .put("sentences", evaluation.sentenceAccuracy().total())
                .put("tokens", evaluation.accuracy().total())
                .put("unknownTokens", evaluation.unknownAccuracy().total())
                .put("accuracy", evaluation.accuracy().fraction())
                .put("accuracyInterval", ends(evaluation.accuracyInterval()))
                .put("knownAccuracy", evaluation.knownAccuracy().fraction())
                .put("unknownAccuracy", evaluation.unknownAccuracy().fraction())
                .put("sentenceAccuracy", evaluation.sentenceAccuracy().fraction())
                .put("baselineAccuracy", result.baseline().fraction());
        if (result.induced()) {
            json.put("manyToOne", evaluation.manyToOne().fraction())
                    .put("oneToOne", evaluation.oneToOne().fraction());
        }
        RawEvaluation raw = result.raw();
        if (raw != null) {
            putScore(json, "word", raw.words());
            putScore(json, "tag", raw.tags());
            putScore(json, "sentence", raw.sentences());
        }
        if (evaluation.hasSpans()) {
            putScore(json, "span", evaluation.spans());
            json.put("bySpanType", scores(evaluation.spansByType()));
        }
        if (!result.folds().isEmpty()) {
            json.put("folds", result.folds()).put("foldDeviation", result.foldDeviation());
        }
        return json.put("byTag", scores(evaluation.byTag()))
                .put(
                        "confusions",
                        evaluation.confusions(top).stream()
                                .map(EvalJson::confusion)
                                .toList());
    }

    private static List<Double> ends(Interval interval) {
        return List.of(interval.low(), interval.high());
    }

    private static void putScore(JsonObject json, String item, Score score) {
        json.put(item + "Precision", score.precision())
                .put(item + "Recall", score.recall())
                .put(item + "F1", score.f1());
    }

    private static JsonObject scores(Map<String, Score> scores) {
        JsonObject json = new JsonObject();
        scores.forEach((kind, score) -> json.put(
                kind,
                new JsonObject()
                        .put("gold", score.gold())
                        .put("predicted", score.predicted())
                        .put("precision", score.precision())
                        .put("recall", score.recall())
                        .put("f1", score.f1())));
        return json;
    }

    private static JsonObject confusion(Confusion confusion) {
        return new JsonObject()
                .put("gold", confusion.gold())
                .put("predicted", confusion.predicted())
                .put("count", confusion.count())
                .put(
                        "examples",
                        confusion.examples().stream().map(EvalTables::inContext).toList());
    }
}
