package org.hmmtagger.rules.internal.syntax;

import java.util.List;
import java.util.StringJoiner;

/** Alternatives that one word may match: any of the tags, compared as the mode says, or any of the traits. */
public record Pattern(Mode mode, List<String> tags, List<Trait> traits) {
    /** Which of a word's readings the tags are compared with. */
    public enum Mode {
        CURRENT(""),
        CAN("can "),
        LIKELY("likely "),
        ONLY("only ");

        private final String prefix;

        Mode(String prefix) {
            this.prefix = prefix;
        }
    }

    public static Pattern of(Mode mode, String tag) {
        return new Pattern(mode, List.of(tag), List.of());
    }

    public static Pattern of(Trait trait) {
        return new Pattern(Mode.CURRENT, List.of(), List.of(trait));
    }

    static String spell(List<String> tags) {
        return new Pattern(Mode.CURRENT, tags, List.of()).toString();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("|", mode.prefix, "");
        tags.forEach(tag -> text.add(Lexer.spellTag(tag)));
        traits.forEach(trait -> text.add(trait.toString()));
        return text.toString();
    }
}
