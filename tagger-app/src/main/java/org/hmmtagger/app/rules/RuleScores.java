package org.hmmtagger.app.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.hmmtagger.app.report.Table;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.rules.RuleTagger;
import org.hmmtagger.rules.RuleTagger.Effect;
import org.jspecify.annotations.Nullable;

/** Adds up how many tags each rule fixes and breaks, as a corpus streams past. */
public final class RuleScores {
    private static final int BATCH = 1000;

    private final List<Sentence> pending = new ArrayList<>();
    private final List<Effect> totals = new ArrayList<>();
    private @Nullable RuleTagger tagger;

    /** Starts to score the rules of a tagger, if it has any. Until then nothing is counted. */
    public void watch(Tagger candidate) {
        if (candidate instanceof RuleTagger ruled) {
            tagger = ruled;
            totals.addAll(ruled.effects(List.of()));
        }
    }

    public void add(Sentence gold) {
        pending.add(gold);
        if (pending.size() == BATCH) {
            scorePending();
        }
    }

    public Table toTable() {
        scorePending();
        Table table = new Table("Rules", "rrrrrl", "line", "fired", "fixed", "broke", "net", "rule");
        totals.forEach(rule -> addRow(table, Integer.toString(rule.line()), rule));
        if (!totals.isEmpty()) {
            addRow(table, "", new Effect(0, "all rules", sum(Effect::fired), sum(Effect::fixed), sum(Effect::broke)));
        }
        return table;
    }

    /** Returns an object for each rule. */
    public List<Map<String, Object>> toJson() {
        scorePending();
        List<Map<String, Object>> objects = new ArrayList<>();
        for (Effect rule : totals) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("line", rule.line());
            object.put("rule", rule.rule());
            object.put("fired", rule.fired());
            object.put("fixed", rule.fixed());
            object.put("broke", rule.broke());
            objects.add(object);
        }
        return objects;
    }

    private void scorePending() {
        List<Effect> more = tagger == null ? List.of() : tagger.effects(pending);
        pending.clear();
        for (int i = 0; i < more.size(); i++) {
            Effect a = totals.get(i);
            Effect b = more.get(i);
            totals.set(
                    i,
                    new Effect(
                            a.line(), a.rule(), a.fired() + b.fired(), a.fixed() + b.fixed(), a.broke() + b.broke()));
        }
    }

    private long sum(ToLongFunction<Effect> figure) {
        return totals.stream().mapToLong(figure).sum();
    }

    private static void addRow(Table table, String line, Effect rule) {
        long net = rule.fixed() - rule.broke();
        table.add(
                line,
                Long.toString(rule.fired()),
                Long.toString(rule.fixed()),
                Long.toString(rule.broke()),
                (net > 0 ? "+" : "") + net,
                rule.rule());
    }
}
