package org.hmmtagger.rules.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hmmtagger.rules.RuleTagger.Effect;
import org.hmmtagger.rules.internal.syntax.Grammar.Statement;

/** Lays every tag that rules fixed or broke at the door of one rule. */
final class Credit {
    private final List<Statement> rules;
    private final long[] fired;
    private final long[] fixed;
    private final long[] broke;

    Credit(List<Statement> rules) {
        this.rules = rules;
        fired = new long[rules.size()];
        fixed = new long[rules.size()];
        broke = new long[rules.size()];
    }

    void add(Trace trace, int[] gold) {
        List<Firing> firings = trace.firings();
        firings.forEach(firing -> fired[firing.rule()]++);
        addConstraints(trace, gold);
        for (Firing change : firings.subList(trace.constraintCount(), firings.size())) {
            count(change.rule(), change.before(), change.after(), gold[change.position()]);
        }
    }

    /**
     * A fix goes to the rule that removed the last rival of the right tag, and a break to the one that removed the right
     * tag. A tag that only moved with its neighbours, when the model decoded again, goes to the nearest such rule.
     */
    private void addConstraints(Trace trace, int[] gold) {
        TreeMap<Integer, Integer> deciders = new TreeMap<>();
        TreeMap<Integer, Integer> pruners = new TreeMap<>();
        for (Firing firing : trace.firings().subList(0, trace.constraintCount())) {
            int position = firing.position();
            pruners.putIfAbsent(position, firing.rule());
            boolean wasRight = trace.free()[position] == gold[position];
            if (firing.before() != firing.after() && !(wasRight && deciders.containsKey(position))) {
                deciders.put(position, firing.rule());
            }
        }
        for (int position = 0; position < gold.length && !pruners.isEmpty(); position++) {
            int rule = nearest(deciders.isEmpty() ? pruners : deciders, position);
            count(rule, trace.free()[position], trace.constrained()[position], gold[position]);
        }
    }

    private static int nearest(NavigableMap<Integer, Integer> rules, int position) {
        Map.Entry<Integer, Integer> left = rules.floorEntry(position);
        Map.Entry<Integer, Integer> right = rules.ceilingEntry(position);
        if (left == null || right == null) {
            return (left == null ? rules.firstEntry() : left).getValue();
        }
        return (position - left.getKey() <= right.getKey() - position ? left : right).getValue();
    }

    private void count(int rule, int before, int after, int gold) {
        if (before != after) {
            fixed[rule] += after == gold ? 1 : 0;
            broke[rule] += before == gold ? 1 : 0;
        }
    }

    List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            effects.add(new Effect(rules.get(i).line(), rules.get(i).text(), fired[i], fixed[i], broke[i]));
        }
        return List.copyOf(effects);
    }
}
