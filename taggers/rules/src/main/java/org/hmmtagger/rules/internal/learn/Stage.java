package org.hmmtagger.rules.internal.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hmmtagger.rules.internal.engine.Guesser;
import org.hmmtagger.rules.internal.lexicon.Form;
import org.hmmtagger.rules.internal.syntax.Condition;
import org.hmmtagger.rules.internal.syntax.Pattern;
import org.hmmtagger.rules.internal.syntax.Pattern.Mode;
import org.hmmtagger.rules.internal.syntax.Rule;

/**
 * One round of learning: the forms of its rules and the words that they may change.
 *
 * @param forUnknown whether rules say {@code 0 <unknown>} and give any tag; otherwise they say {@code 0 can NEW}
 */
record Stage(Sample sample, List<Template> templates, BitSet targets, boolean forUnknown) {
    static Stage unknownWords(Sample sample) {
        BitSet unknown = sample.wordsWhere(entry -> !entry.isKnown());
        return new Stage(sample, Templates.UNKNOWN_WORDS, unknown, true);
    }

    static Stage context(Sample sample) {
        // A known word with one reading has nothing to change to.
        BitSet open = sample.wordsWhere(entry -> entry.tags().length > 1 || !entry.isKnown());
        return new Stage(sample, Templates.CONTEXT, open, false);
    }

    static Stage corrections(Sample sample, double threshold) {
        BitSet doubtful = sample.wordsWhere(entry -> entry.tags().length > 1 && !Guesser.isSettled(entry, threshold));
        return new Stage(sample, Templates.CORRECTIONS, doubtful, false);
    }

    boolean permits(int position, int newTag) {
        return forUnknown ? newTag >= 0 : sample.hasReading(position, newTag);
    }

    /** Puts a filled template into the rule language; {@code values} are the old tag and then those of the slots. */
    Rule rule(Template template, int[] values, int newTag) {
        String to = sample.tagSet.name(newTag);
        List<Condition> conditions = new ArrayList<>();
        conditions.add(Condition.at(0, 0, forUnknown ? Pattern.of(Form.CLASSES.get(0)) : Pattern.of(Mode.CAN, to)));
        for (int i = 0; i < template.slots().size(); i++) {
            Condition condition = sample.condition(template.slots().get(i), values[i + 1]);
            if (!conditions.contains(condition)) {
                conditions.add(condition);
            }
        }
        List<String> from = template.fromAny() ? List.of() : List.of(sample.tagSet.name(values[0]));
        return new Rule(Rule.Action.CHANGE, from, to, conditions);
    }
}
