package org.hmmtagger.rules.internal.syntax;

import java.util.List;
import java.util.Locale;

/**
 * One rule.
 *
 * @param tags what is selected, removed or changed; empty for {@code change any}
 * @param newTag what a change gives; empty for the other actions
 */
public record Rule(Action action, List<String> tags, String newTag, List<Condition> conditions) {
    /** What a rule does to a word whose context meets its conditions. */
    public enum Action {
        SELECT,
        REMOVE,
        CHANGE
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(action.name().toLowerCase(Locale.ROOT));
        text.append(' ').append(tags.isEmpty() ? "any" : Pattern.spell(tags));
        if (action == Action.CHANGE) {
            text.append(" to ").append(Lexer.spellTag(newTag));
        }
        for (int i = 0; i < conditions.size(); i++) {
            text.append(i == 0 ? " if " : " and ").append(conditions.get(i));
        }
        return text.toString();
    }
}
