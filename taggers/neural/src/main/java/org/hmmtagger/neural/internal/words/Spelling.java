package org.hmmtagger.neural.internal.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Reduces a word to what the network reads of it. */
final class Spelling {
    private static final int MAX_PREFIX = 3;
    private static final int MAX_SUFFIX = 5;
    private static final int MAX_SHAPE = 6;

    /** A word of more than twice this many characters is read at its two ends. */
    private static final int END_LENGTH = 16;

    private Spelling() {}

    /** Makes composed and decomposed accents, full and half widths, and curly and straight quotes alike. */
    static String normalize(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replace('‘', '\'')
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"');
    }

    /** Puts a normalized word in lower case, with every digit as 0. */
    static String fold(String normalized) {
        StringBuilder folded = new StringBuilder(normalized.length());
        for (int i = 0; i < normalized.length(); ) {
            int c = normalized.codePointAt(i);
            i += Character.charCount(c);
            folded.appendCodePoint(Character.isDigit(c) ? '0' : Character.toLowerCase(c));
        }
        return folded.toString();
    }

    /** Returns the code points of a folded word, without the middle of a long one. */
    static int[] characters(String folded) {
        int[] all = folded.codePoints().toArray();
        if (all.length <= 2 * END_LENGTH) {
            return all;
        }
        int[] ends = new int[2 * END_LENGTH];
        System.arraycopy(all, 0, ends, 0, END_LENGTH);
        System.arraycopy(all, all.length - END_LENGTH, ends, END_LENGTH, END_LENGTH);
        return ends;
    }

    /** Returns a word's shape, as {@code =Aa-0}, and its proper prefixes and suffixes, as {@code <un} and {@code >ed}. */
    static List<String> affixes(String normalized, int[] characters) {
        List<String> affixes = new ArrayList<>();
        affixes.add(shape(normalized));
        for (int length = 1; length < characters.length && length <= MAX_SUFFIX; length++) {
            affixes.add(">" + new String(characters, characters.length - length, length));
            if (length <= MAX_PREFIX) {
                affixes.add("<" + new String(characters, 0, length));
            }
        }
        return affixes;
    }

    private static String shape(String normalized) {
        StringBuilder shape = new StringBuilder("=");
        for (int i = 0; i < normalized.length() && shape.length() <= MAX_SHAPE; ) {
            int c = normalized.codePointAt(i);
            i += Character.charCount(c);
            char kind = kind(c);
            if (kind != shape.charAt(shape.length() - 1)) {
                shape.append(kind);
            }
        }
        return shape.toString();
    }

    private static char kind(int c) {
        return switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'A';
            case Character.LOWERCASE_LETTER -> 'a';
            case Character.OTHER_LETTER,
                    Character.MODIFIER_LETTER,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK -> 'x';
            case Character.DECIMAL_DIGIT_NUMBER -> '0';
            case Character.DASH_PUNCTUATION -> '-';
            case Character.SPACE_SEPARATOR -> ' ';
            case Character.CURRENCY_SYMBOL, Character.MATH_SYMBOL, Character.OTHER_SYMBOL -> '$';
            default -> '.';
        };
    }
}
