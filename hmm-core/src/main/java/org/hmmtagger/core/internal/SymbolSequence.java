package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.hmmtagger.core.BadInputException;

/**
 * The symbols of one line of input.
 *
 * @param source the name of the input
 * @param line counted from 1
 * @param symbols in their order
 * @param labels a state for each symbol; empty where it is not known
 */
public record SymbolSequence(String source, long line, List<String> symbols, List<String> labels) {
    private static final String UNKNOWN = "?";

    /** Returns a sequence without labels. */
    public static SymbolSequence of(String source, long line, List<String> tokens) {
        return new SymbolSequence(source, line, tokens, Collections.nCopies(tokens.size(), ""));
    }

    /** Takes {@code symbol/STATE} apart at its last slash, unless the token is a symbol as it stands. */
    public SymbolSequence withLabelsSplit(Predicate<String> isSymbol) {
        List<String> bare = new ArrayList<>(symbols);
        List<String> states = new ArrayList<>(labels);
        for (int i = 0; i < bare.size(); i++) {
            String token = bare.get(i);
            int slash = token.lastIndexOf('/');
            if (slash > 0 && slash < token.length() - 1 && states.get(i).isEmpty() && !isSymbol.test(token)) {
                String state = token.substring(slash + 1);
                bare.set(i, token.substring(0, slash));
                states.set(i, state.equals(UNKNOWN) ? "" : state);
            }
        }
        return new SymbolSequence(source, line, bare, states);
    }

    /** Returns the file and line. */
    public String place() {
        return source + ":" + line;
    }

    /** Returns an error at this place. */
    public BadInputException fault(String cause) {
        return BadInputException.at(source, line, cause);
    }
}
