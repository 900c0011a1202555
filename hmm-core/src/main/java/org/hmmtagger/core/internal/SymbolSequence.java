package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;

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

    /**
     * Returns this sequence in the model's own symbols and labels, or says which is not.
     *
     * @param joinedHint what to add to the message if each character of an unknown symbol is a symbol
     */
    public SymbolSequence readBy(Hmm hmm, String joinedHint) {
        SymbolSequence split = withLabelsSplit(token -> hmm.symbols().id(token) >= 0);
        List<String> known = new ArrayList<>(split.symbols);
        for (int i = 0; i < known.size(); i++) {
            known.set(i, Symbols.spelledAsIn(hmm.symbols(), known.get(i)));
            if (hmm.symbols().id(known.get(i)) < 0) {
                boolean joined =
                        symbols.get(i).codePoints().allMatch(c -> hmm.symbols().id(Character.toString(c)) >= 0);
                throw fault("symbol '" + shortened(symbols.get(i)) + "' at position " + (i + 1)
                        + " is not in the model's alphabet"
                        + (joined ? "; " + joinedHint : ""));
            }
            String label = split.labels.get(i);
            if (!label.isEmpty() && hmm.states().id(label) < 0) {
                throw fault("label '" + shortened(label) + "' at position " + (i + 1) + " is not a state of the model");
            }
        }
        return new SymbolSequence(source, line, known, split.labels);
    }

    /** Returns the file and line. */
    public String place() {
        return source + ":" + line;
    }

    /** Returns an error at this place. */
    public BadInputException fault(String cause) {
        return BadInputException.at(source, line, cause);
    }

    private static String shortened(String text) {
        return text.length() <= 80 ? text : text.substring(0, text.offsetByCodePoints(0, 40)) + "...";
    }
}
