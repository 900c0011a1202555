package org.hmmtagger.rules.internal.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hmmtagger.rules.internal.engine.Guesser;
import org.hmmtagger.rules.internal.syntax.Condition;
import org.hmmtagger.rules.internal.syntax.Pattern;
import org.hmmtagger.rules.internal.syntax.Rule;
import org.hmmtagger.rules.internal.syntax.Trait;
import org.jspecify.annotations.Nullable;

/**
 * One round of learning: the forms of its rules and the words that they may change.
 *
 * @param guard the readings among which a word must have the new tag; null for unknown words, which may take any
 */
record Stage(
        Sample sample,
        List<Template> templates,
        BitSet targets,
        @Nullable Attribute guard) {
    static Stage unknownWords(Sample sample) {
        return new Stage(sample, Templates.UNKNOWN_WORDS, sample.wordsWhere(entry -> !entry.isKnown()), null);
    }

    static Stage context(Sample sample) {
        // A known word with one reading has nothing to change to.
        BitSet open = sample.wordsWhere(entry -> entry.tags().length > 1 || !entry.isKnown());
        return new Stage(sample, Templates.CONTEXT, open, Attribute.READING);
    }

    /** A good model is rarely wrong about what it finds unlikely, so rules only choose among its likely tags. */
    static Stage corrections(Sample sample, double threshold) {
        BitSet doubtful = sample.wordsWhere(entry -> entry.likelyCount() > 1 && !Guesser.isSettled(entry, threshold));
        return new Stage(sample, Templates.CORRECTIONS, doubtful, Attribute.LIKELY_READING);
    }

    boolean forUnknown() {
        return guard == null;
    }

    boolean permits(int position, int newTag) {
        return guard == null || sample.occurs(guard, newTag, position, position);
    }

    /** Puts a filled template into the rule language; {@code values} are the old tag and then those of the slots. */
    Rule rule(Template template, int[] values, int newTag) {
        List<Condition> conditions = new ArrayList<>();
        conditions.add(
                guard == null
                        ? Condition.at(0, 0, Pattern.of(Trait.CLASSES.get(0)))
                        : sample.condition(new Slot(guard, 0, 0), newTag));
        for (int i = 0; i < template.slots().size(); i++) {
            Condition condition = sample.condition(template.slots().get(i), values[i + 1]);
            if (!conditions.contains(condition)) {
                conditions.add(condition);
            }
        }
        Condition likely = sample.condition(new Slot(Attribute.LIKELY_READING, 0, 0), newTag);
        if (guard == Attribute.READING && conditions.remove(likely)) {
            // What is likely is possible, so the stronger condition does for both.
            conditions.set(0, likely);
        }
        List<String> from = template.fromAny() ? List.of() : List.of(sample.tagSet.name(values[0]));
        return new Rule(Rule.Action.CHANGE, from, sample.tagSet.name(newTag), conditions);
    }
}
