package org.hmmtagger.text;

/** A string whose characters are classified by position. Positions outside it read as a space. */
final class Text {
    static final char ZERO_WIDTH_JOINER = 0x200D;
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char NEXT_LINE = 0x85;
    private static final char LINE_SEPARATOR = 0x2028;
    private static final char PARAGRAPH_SEPARATOR = 0x2029;

    /** Shared strings for one-character tokens, which most punctuation is. */
    private static final String[] ASCII = new String[0x80];

    static {
        for (char c = 0; c < ASCII.length; c++) {
            ASCII[c] = String.valueOf(c);
        }
    }

    private final String string;
    private final char[] chars;

    Text(String string) {
        this.string = string;
        chars = string.toCharArray();
    }

    int length() {
        return chars.length;
    }

    String substring(int start, int end) {
        return end == start + 1 && chars[start] < ASCII.length ? ASCII[chars[start]] : string.substring(start, end);
    }

    char at(int i) {
        return i >= 0 && i < chars.length ? chars[i] : ' ';
    }

    /** Returns the character with ASCII capitals lowered, and apostrophes and hyphens in their ASCII form. */
    char folded(int i) {
        char c = at(i);
        if (c >= 'A' && c <= 'Z') {
            return (char) (c + ('a' - 'A'));
        }
        return switch (c) {
            case '’', 'ʼ', '´', '`' -> '\'';
            case '‐', '‑' -> '-';
            default -> c;
        };
    }

    int codePoint(int i) {
        char c = at(i);
        return Character.isHighSurrogate(c) ? string.codePointAt(i) : c;
    }

    /** Returns the position after the code point at {@code i}. */
    int next(int i) {
        return i + Character.charCount(codePoint(i));
    }

    boolean startsWith(int i, String folded) {
        for (int k = 0; k < folded.length(); k++) {
            if (folded(i + k) != folded.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    boolean isOneOf(int i, String characters) {
        return characters.indexOf(at(i)) >= 0;
    }

    boolean isAsciiLetter(int i) {
        return (char) ((at(i) | 0x20) - 'a') < 26;
    }

    boolean isLetter(int i) {
        return at(i) < 0x80 ? isAsciiLetter(i) : Character.isLetter(codePoint(i));
    }

    boolean isDigit(int i) {
        char c = at(i);
        return c < 0x80 ? c >= '0' && c <= '9' : Character.isDigit(codePoint(i));
    }

    boolean isAlphanumeric(int i) {
        return isLetter(i) || isDigit(i);
    }

    boolean isUpperCase(int i) {
        char c = at(i);
        return c < 0x80 ? c >= 'A' && c <= 'Z' : Character.isUpperCase(codePoint(i));
    }

    boolean isLowerCase(int i) {
        char c = at(i);
        return c < 0x80 ? c >= 'a' && c <= 'z' : Character.isLowerCase(codePoint(i));
    }

    /** Tells whether the character cannot start a word: white space, a control or another invisible character. */
    boolean isBlank(int i) {
        char c = at(i);
        if (c <= 0xA0) {
            return c <= ' ' || c >= 0x7F;
        }
        int codePoint = codePoint(i);
        return Character.isSpaceChar(codePoint)
                || (Character.getType(codePoint) == Character.FORMAT && !isPrefixedSign(codePoint))
                || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
                || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
    }

    /** Counts the line breaks in a stretch; a paragraph separator is two. */
    int lineBreaks(int start, int end) {
        int count = 0;
        for (int i = start; i < end; i++) {
            char c = at(i);
            if (c == '\n' || c == NEXT_LINE || c == LINE_SEPARATOR || (c == '\r' && at(i + 1) != '\n')) {
                count++;
            } else if (c == PARAGRAPH_SEPARATOR) {
                count += 2;
            }
        }
        return count;
    }

    int digitsEnd(int start) {
        int i = start;
        while (isDigit(i)) {
            i = next(i);
        }
        return i;
    }

    /** Returns the end of the letters and digits at {@code start}, with their marks, soft hyphens and joiners. */
    int alphanumericsEnd(int start) {
        int i = start;
        while (true) {
            if (isAlphanumeric(i)) {
                i = next(i);
            } else if (at(i) < 0x80 || i == start) {
                return i;
            } else if (isMark(codePoint(i))
                    || isSubscript(at(i))
                    || (isJoiner(at(i)) && (isLetter(i + 1) || isMark(codePoint(i + 1))))) {
                i = next(i);
            } else {
                return i;
            }
        }
    }

    /** Returns the end of whatever modifies the character before {@code start}: marks, skin tones and flag tags. */
    int modifiersEnd(int start) {
        int i = start;
        while (at(i) >= 0x300) {
            int codePoint = codePoint(i);
            boolean skinTone = codePoint >= 0x1F3FB && codePoint <= 0x1F3FF;
            boolean flagTag = codePoint >= 0xE0020 && codePoint <= 0xE007F;
            if (!isMark(codePoint) && !skinTone && !flagTag) {
                break;
            }
            i = next(i);
        }
        return i;
    }

    boolean isCurrency(int i) {
        return Character.getType(codePoint(i)) == Character.CURRENCY_SYMBOL;
    }

    private static boolean isSubscript(char c) {
        return c >= '₀' && c <= '₋';
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    /** The Arabic and Syriac signs that Unicode classes as formatting although they are printed. */
    private static boolean isPrefixedSign(int codePoint) {
        return codePoint >= 0x600 && codePoint <= 0x8FF && codePoint != 0x61C;
    }

    private static boolean isJoiner(char c) {
        return Character.getType(c) == Character.FORMAT && c != ZERO_WIDTH_SPACE && c != BYTE_ORDER_MARK;
    }
}
