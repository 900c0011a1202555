package org.hmmtagger.rules.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.hmmtagger.rules.internal.lexicon.Form;

/** Something that can be true of a word whatever its tag, such as {@code suffix:"ing"}. */
public record Trait(Kind kind, String text) {
    public static final Trait START = new Trait(Kind.CLASS, "start");
    public static final Trait END = new Trait(Kind.CLASS, "end");

    /** The classes that a word can be in, in the order of their bits in a {@link Form}. */
    public static final List<Trait> CLASSES =
            Form.CLASSES.stream().map(name -> new Trait(Kind.CLASS, name)).toList();

    /** How the text is compared with a word. */
    public enum Kind {
        WORD,
        PREFIX,
        SUFFIX,
        CONTAINS,
        SHAPE,
        LENGTH,
        CLASS;

        String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return switch (kind) {
            case WORD -> Lexer.quote(text);
            case CLASS -> "<" + text + ">";
            default -> kind.keyword() + ":" + Lexer.quote(text);
        };
    }
}
