package org.hmmtagger.crf.internal.feature;

import java.util.Locale;

/** Something that can be read from the spelling of one word. */
enum Form {
    WORD,
    LOWER,
    PREFIX,
    SUFFIX,
    STEM,
    SHAPE,
    KIND,
    LENGTH;

    private static final int LONGEST_SHAPE = 6;
    private static final int LONGEST_LENGTH = 9;
    private static final String HAN_NUMERALS = "〇○零一二两兩三四五六七八九十百千万萬亿億";

    private final String keyword = name().toLowerCase(Locale.ROOT);

    String keyword() {
        return keyword;
    }

    boolean takesSize() {
        return this == PREFIX || this == SUFFIX || this == STEM;
    }

    /** Writes the value for a normalized word, given also as {@link #lower} writes it. */
    void write(StringBuilder word, StringBuilder lower, int size, StringBuilder out) {
        out.setLength(0);
        switch (this) {
            case WORD -> out.append(word);
            case LOWER -> out.append(lower);
            case PREFIX -> out.append(lower, 0, afterFirst(lower, size));
            case SUFFIX -> out.append(lower, beforeLast(lower, size), lower.length());
            case STEM -> out.append(lower, 0, beforeLast(lower, size));
            case SHAPE -> shape(word, out);
            case KIND -> out.append(word.isEmpty() ? ' ' : kind(word.codePointAt(0)));
            case LENGTH -> out.append(Math.min(LONGEST_LENGTH, word.codePointCount(0, word.length())));
        }
    }

    /** Writes a word in small letters, with every digit as 0. */
    static void lower(StringBuilder word, StringBuilder out) {
        out.setLength(0);
        for (int i = 0; i < word.length(); ) {
            int c = word.codePointAt(i);
            out.appendCodePoint(Character.isDigit(c) ? '0' : Character.toLowerCase(c));
            i += Character.charCount(c);
        }
    }

    private static int afterFirst(StringBuilder text, int characters) {
        int end = 0;
        for (int n = 0; n < characters && end < text.length(); n++) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private static int beforeLast(StringBuilder text, int characters) {
        int start = text.length();
        for (int n = 0; n < characters && start > 0; n++) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        return start;
    }

    /** The kinds of the characters with runs shortened to one, so that "McCoy-2" is "XxXx-0". */
    private static void shape(StringBuilder word, StringBuilder out) {
        char previous = 0;
        for (int i = 0; i < word.length() && out.length() < LONGEST_SHAPE; ) {
            int c = word.codePointAt(i);
            char kind = kind(c);
            kind = kind == '.' && c < 0x80 ? (char) c : kind;
            if (kind != previous) {
                out.append(kind);
            }
            previous = kind;
            i += Character.charCount(c);
        }
    }

    private static char kind(int c) {
        if (c >= 0x2000 && HAN_NUMERALS.indexOf(c) >= 0) {
            return 'N';
        }
        return switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
            case Character.LOWERCASE_LETTER -> 'x';
            case Character.OTHER_LETTER,
                    Character.MODIFIER_LETTER,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK -> 'L';
            case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> '0';
            case Character.CURRENCY_SYMBOL -> '$';
            case Character.OTHER_SYMBOL -> 'S';
            default -> '.';
        };
    }
}
