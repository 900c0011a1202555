package org.hmmtagger.rules.internal.lexicon;

import java.util.List;
import org.hmmtagger.core.internal.Spelling;

/**
 * What rules can see of a word, apart from its tags. The tagger and the learner both read it from here.
 *
 * @param classes a bit for each of {@link #CLASSES} that the word is in
 */
public record Form(String folded, String shape, int classes) {
    public static final List<String> CLASSES =
            List.of("unknown", "unseen", "rare", "capital", "upper", "lower", "digit", "symbol");

    public static final int UNKNOWN = 1;
    public static final int UNSEEN = 2;
    public static final int RARE = 4;
    private static final int CAPITAL = 8;
    private static final int UPPER = 16;
    private static final int LOWER = 32;
    private static final int DIGIT = 64;
    private static final int SYMBOL = 128;

    private static final int LONGEST_SHAPE = 4;

    /** Examines a word; {@code familiarity} has the bits {@link #UNKNOWN}, {@link #UNSEEN} and {@link #RARE}. */
    public static Form of(String word, int familiarity) {
        String plain = Spelling.normalize(word);
        StringBuilder shape = new StringBuilder();
        int capitals = 0;
        int small = 0;
        int digits = 0;
        int caseless = 0;
        int previous = -1;
        int runs = 0;
        for (int i = 0; i < plain.length(); ) {
            int c = plain.codePointAt(i);
            i += Character.charCount(c);
            int symbol = c;
            if (Character.isLowerCase(c)) {
                symbol = 'x';
                small++;
            } else if (Character.isUpperCase(c)) {
                symbol = 'X';
                capitals++;
            } else if (Character.isDigit(c)) {
                symbol = 'd';
                digits++;
            } else if (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK) {
                symbol = 'c';
                caseless++;
            }
            if (symbol != previous && runs++ < LONGEST_SHAPE) {
                shape.appendCodePoint(symbol);
            }
            previous = symbol;
        }
        int classes = familiarity
                | (shape.length() > 0 && shape.charAt(0) == 'X' ? CAPITAL : 0)
                | (capitals > 1 && small == 0 ? UPPER : 0)
                | (capitals == 0 && small > 0 ? LOWER : 0)
                | (digits > 0 ? DIGIT : 0)
                | (capitals + small + digits + caseless == 0 ? SYMBOL : 0);
        return new Form(Spelling.fold(plain), shape.toString(), classes);
    }

    /** Returns the number of characters, as {@code length:} spells it. */
    public String length() {
        return Integer.toString(folded.codePointCount(0, folded.length()));
    }

    public boolean isIn(int classIndex) {
        return (classes >> classIndex & 1) != 0;
    }
}
