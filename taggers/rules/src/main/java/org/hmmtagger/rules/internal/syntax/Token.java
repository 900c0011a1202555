package org.hmmtagger.rules.internal.syntax;

import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.Suggestions;

/**
 * A piece of a rule file, with its line and column counted from 1.
 *
 * @param label what stands before the colon in {@code suffix:"ing"}; otherwise empty
 */
record Token(Type type, String label, String text, int line, int column) {
    enum Type {
        BARE,
        QUOTED,
        BAR,
        END
    }

    boolean is(String keyword) {
        return type == Type.BARE && text.equals(keyword);
    }

    BadInputException fault(String source, String cause) {
        return new BadInputException(source + ":" + line + ":" + column + ": " + cause);
    }

    String shown() {
        return switch (type) {
            case END -> "the end of the line";
            case QUOTED -> (label.isEmpty() ? "" : label + ":") + Lexer.quote(Suggestions.clip(text));
            default -> "'" + Suggestions.clip(text) + "'";
        };
    }
}
