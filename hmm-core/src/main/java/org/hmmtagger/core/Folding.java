package org.hmmtagger.core;

/** The normal form of a {@link Lexicon}'s characters. Saved models depend on it. */
final class Folding {
    private static final char FIRST_CJK = 0x2E80;
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    /** Each variant character, then what it is read as. */
    final char[] variants;

    /** For each character what it is read as, or 0 to leave it to {@link #of}. */
    private final char[] readings = new char[Character.MAX_VALUE + 1];

    Folding(char[] variants) {
        this.variants = variants;
        for (char c = '!'; c <= '~'; c++) {
            readings[c] = c >= '0' && c <= '9' ? '0' : Character.toLowerCase(c);
            readings[c + FULL_WIDTH_SHIFT] = readings[c];
        }
        readings['’'] = '\'';
        for (int i = 0; i < variants.length; i += 2) {
            readings[variants[i]] = variants[i + 1];
        }
    }

    char of(char c) {
        char reading = readings[c];
        if (reading != 0 || c >= FIRST_CJK) {
            return reading == 0 ? c : reading;
        }
        return Character.isDigit(c) ? '0' : Character.toLowerCase(c);
    }
}
