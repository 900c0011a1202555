package org.hmmtagger.treebank.internal.boundaries;

/** Sorts characters into kinds by their Unicode properties. Saved models depend on the numbers. */
final class Characters {
    /** Spaces, controls and invisible characters. */
    static final int BLANK = 1;

    /** Marks, joiners and the like, which go with the character before. */
    static final int MODIFIER = 2;

    static final int DIGIT = 3;

    /** Any other character that is no letter has this plus its general category. */
    private static final int SYMBOL = 4;

    /** Emoji and the like, of which a treebank shows few. */
    static final int PICTURE = SYMBOL + Character.OTHER_SYMBOL;

    /** A letter has this bit, and below it a hash of the name of its script. */
    private static final int LETTER = 1 << 30;

    static final int JOINER = 0x200D;

    /** Filled as characters are met. Threads can only write the same values. */
    private static final int[] KINDS = new int[Character.MAX_VALUE + 1];

    private Characters() {}

    static int kind(int c) {
        if (c >= KINDS.length) {
            return classify(c);
        }
        int kind = KINDS[c];
        if (kind == 0) {
            kind = classify(c);
            KINDS[c] = kind;
        }
        return kind;
    }

    static boolean isAlphanumeric(int kind) {
        return kind == DIGIT || kind >= LETTER;
    }

    /** Tells whether a modifier can be seen, and so is a unit even with nothing before it. */
    static boolean isVisible(int c) {
        return Character.getType(c) != Character.FORMAT && !(c >= 0xFE00 && c <= 0xFE0F);
    }

    static boolean isHalfOfFlag(int c) {
        return c >= 0x1F1E6 && c <= 0x1F1FF;
    }

    private static int classify(int c) {
        if (Character.isSpaceChar(c) || Character.isISOControl(c) || c == 0x200B || c == 0xFEFF) {
            return BLANK;
        }
        // A treebank may have only one style of apostrophe, and a text the other.
        int type = Character.getType(c == '’' ? '\'' : c);
        boolean isSkinTone = c >= 0x1F3FB && c <= 0x1F3FF;
        if (isSkinTone
                || type == Character.FORMAT
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK) {
            return MODIFIER;
        }
        if (Character.isLetter(c)) {
            String script = c < 0x80 ? "LATIN" : Character.UnicodeScript.of(c).name();
            return LETTER | (script.hashCode() & (LETTER - 1));
        }
        return Character.isDigit(c) ? DIGIT : SYMBOL + type;
    }
}
