package org.hmmtagger.report.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;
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

    Table toTable() {
        scorePending();
        Table table = new Table("Rules", "rrrrrl", "line", "fired", "fixed", "broke", "net", "rule");
        totals.forEach(rule -> addRow(table, Integer.toString(rule.line()), rule));
        if (!totals.isEmpty()) {
            addRow(table, "", new Effect(0, "all rules", sum(Effect::fired), sum(Effect::fixed), sum(Effect::broke)));
        }
        return table;
    }

    /** Returns an object for each rule. */
    List<Json.Members> toJson() {
        scorePending();
        return totals.stream()
                .map(rule -> Json.object("line", rule.line(), "rule", rule.rule())
                        .with("fired", rule.fired())
                        .with("fixed", rule.fixed())
                        .with("broke", rule.broke()))
                .toList();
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
