package org.hmmtagger.rules.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.rules.internal.engine.Check.Matcher;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Form;
import org.hmmtagger.rules.internal.syntax.Condition;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.hmmtagger.rules.internal.syntax.Pattern;
import org.hmmtagger.rules.internal.syntax.Rule;
import org.hmmtagger.rules.internal.syntax.Rule.Action;
import org.hmmtagger.rules.internal.syntax.Trait;

/** Rules compiled for one tag set, with indexes that tell which transformations can concern a word. Immutable. */
final class Program {
    /**
     * A select or remove rule.
     *
     * @param namesWord whether it lists the very words that it acts on
     */
    record Constraint(int number, long[] keep, boolean namesWord, Check[] checks) {}

    /** A change rule; its old tags never include the new one. */
    record Change(int number, long[] oldTags, int newTag, Check[] checks) {}

    private static final int SIEVE_REACH = 2;

    final Constraint[] constraints;
    final Change[] changes;
    /** The farthest offset at which a transformation reads a current tag. */
    final int tagReach;

    private final Vocabulary tagSet;
    private final TraitTests tests = new TraitTests();
    private final Sieve[] sieves = new Sieve[2 * SIEVE_REACH + 1];

    Program(Grammar grammar, Vocabulary tagSet) {
        grammar.checkAgainst(tagSet);
        this.tagSet = tagSet;
        List<Constraint> constraintList = new ArrayList<>();
        List<Change> changeList = new ArrayList<>();
        for (int number = 0; number < grammar.statements().size(); number++) {
            Rule rule = grammar.statements().get(number).rule();
            if (rule.action() == Action.CHANGE) {
                changeList.add(change(rule, number));
            } else {
                constraintList.add(constraint(rule, number));
            }
        }
        constraints = constraintList.toArray(new Constraint[0]);
        changes = changeList.toArray(new Change[0]);
        int reach = 0;
        for (Change change : changes) {
            for (Check check : change.checks()) {
                reach = Math.max(reach, check.tagReach());
            }
        }
        tagReach = reach;
        Arrays.setAll(sieves, i -> new Sieve(changes, i - SIEVE_REACH, tagSet.size(), tests.size()));
    }

    Sieve sieve(int offset) {
        return sieves[offset + SIEVE_REACH];
    }

    int tagCount() {
        return tagSet.size();
    }

    Word word(String spelling, Entry entry) {
        long[] passed = tests.passedBy(Form.of(spelling, entry.familiarity()));
        long[] readings = Bits.empty(tagSet.size());
        for (int tag : entry.tags()) {
            Bits.add(readings, tag);
        }
        int firstTag = entry.tags()[0];
        long[] asTarget = sieve(0).byWord(entry.tags(), passed);
        return new Word(
                spelling,
                entry,
                firstTag,
                !Bits.meet(asTarget, sieve(0).byTag[firstTag]),
                readings,
                passed,
                asTarget,
                sieve(-1).byWord(entry.tags(), passed),
                sieve(1).byWord(entry.tags(), passed));
    }

    private Constraint constraint(Rule rule, int number) {
        long[] named = tagsOf(rule.tags());
        boolean namesWord = false;
        List<Check> checks = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            checks.add(check(condition));
            namesWord |= condition.isOnTarget()
                    && condition.pattern().tags().isEmpty()
                    && condition.pattern().traits().stream().allMatch(trait -> trait.kind() == Trait.Kind.WORD);
        }
        long[] keep = rule.action() == Action.SELECT ? named : Bits.complement(named, tagSet.size());
        return new Constraint(number, keep, namesWord, checks.toArray(new Check[0]));
    }

    private Change change(Rule rule, int number) {
        List<String> oldTags = new ArrayList<>(rule.tags().isEmpty() ? tagSet.names() : rule.tags());
        oldTags.remove(rule.newTag());
        List<Check> checks = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            // Later conditions tend to be the more telling, so they are tried first.
            checks.add(0, check(condition));
        }
        return new Change(number, tagsOf(oldTags), tagSet.id(rule.newTag()), checks.toArray(new Check[0]));
    }

    private Check check(Condition condition) {
        Pattern barrier = condition.barrier();
        return new Check(
                condition.negated(),
                condition.first(),
                condition.last(),
                matcher(condition.pattern()),
                barrier == null ? null : matcher(barrier),
                condition.barrierNegated());
    }

    private Matcher matcher(Pattern pattern) {
        List<Trait> traits = pattern.traits();
        boolean start = false;
        boolean end = false;
        for (Trait trait : traits) {
            start |= trait.kind() == Trait.Kind.CLASS && trait.text().equals(Trait.START.text());
            end |= trait.kind() == Trait.Kind.CLASS && trait.text().equals(Trait.END.text());
        }
        return new Matcher(
                pattern.mode(),
                pattern.tags().isEmpty() ? null : tagsOf(pattern.tags()),
                traits.isEmpty() ? -1 : tests.number(traits),
                start,
                end);
    }

    /** Leaves out declared tags that the tag set lacks. */
    private long[] tagsOf(List<String> names) {
        long[] tags = Bits.empty(tagSet.size());
        for (String name : names) {
            if (tagSet.id(name) >= 0) {
                Bits.add(tags, tagSet.id(name));
            }
        }
        return tags;
    }
}
