package org.hmmtagger.text;

import org.jspecify.annotations.Nullable;

/**
 * Finds the pieces of unspaced text that are never cut: a character with its marks, a run of Latin letters and digits, a
 * number, a date, a version, an address, an emoji or emoticon, or a repeated dash or dot. A segmenter tags these, in training as in use.
 */
final class Units {
    /** Signs that can be part of a word, as in a foreign name. Any other sign is a word by itself. */
    private static final String CONNECTORS = "·•・‧-—－./／．∶%％‰°+＋&＆'○〇";

    /** Strings of one character, made when first needed. Strings are immutable, so threads may race to fill it. */
    private static final @Nullable String[] SINGLES = new String[Character.MAX_VALUE + 1];

    final Text text;

    private @Nullable Latin latin;
    private boolean standsAlone;

    /** The text in half width, with unspaced scripts and their punctuation blanked out. */
    private record Latin(Text text, Addresses addresses) {}

    Units(Text text) {
        this.text = text;
    }

    static boolean isCommonHan(char c) {
        return c >= 0x4E00 && c <= 0x9FFF;
    }

    /** Tells whether a character is of Chinese, Japanese, Thai, Lao, Tibetan, Burmese or Khmer, or a later block. */
    static boolean isUnspaced(char c) {
        if (c < 0x2E80) {
            return (c >= 0x0E00 && c < 0x10A0) || (c >= 0x1780 && c < 0x1800);
        }
        return Widths.narrow(c) == c && !(c >= 0xAC00 && c < 0xD7B0);
    }

    /** Returns the end of the unit that starts with the visible character at {@code start}. */
    int end(int start) {
        char c = text.at(start);
        standsAlone = false;
        if (isCommonHan(c) && isCommonHan(text.at(start + 1))) {
            return start + 1;
        }
        if (isCommonHan(c) || text.isAlphanumeric(start)) {
            return text.modifiersEnd(isUnspaced(c) ? text.next(start) : runEnd(start));
        }
        int face = faceEnd(start);
        int end = Math.max(face, text.next(start));
        while (text.at(end) == c && text.isOneOf(start, "—…-－.．─")) {
            end++;
        }
        standsAlone = face > start || !mayConnect(start, end);
        return text.modifiersEnd(end);
    }

    private boolean mayConnect(int start, int end) {
        return switch (Widths.narrow(text.at(start))) {
            case '.' -> end == start + 1 && ChineseDots.partsName(text, start);
            // The dash of a range belongs to neither number.
            case '-' -> !text.isDigit(start - 1) || !text.isDigit(end);
            default -> text.isOneOf(start, CONNECTORS);
        };
    }

    /** Returns the end of the emoticon or emoji at {@code start}, or {@code start}. */
    int faceEnd(int start) {
        char c = text.at(start);
        if (c >= 0x2190 && (c < 0x3000 || Character.isHighSurrogate(c))) {
            return Symbols.faceEnd(text, start);
        }
        return switch (c) {
            case ':', ';', '：' -> Brackets.faceEnd(text, start);
            // These have an eye on each side. Before Chinese, "<3" is a comparison.
            case '^', '-', '>' -> text.isOneOf(start + 1, "_.^") ? Symbols.faceEnd(latin().text(), start) : start;
            default -> start;
        };
    }

    /** Tells whether the unit that was found last is a word whatever stands beside it. */
    boolean standsAlone() {
        return standsAlone;
    }

    /** Returns a unit as a segmenter sees it. */
    String forSegmenter(int start, int end) {
        return end == start + 1 ? single(Widths.narrow(text.at(start))) : Widths.narrow(text.substring(start, end));
    }

    String substring(int start, int end) {
        return end == start + 1 ? single(text.at(start)) : text.substring(start, end);
    }

    private static String single(char c) {
        String known = SINGLES[c];
        if (known == null) {
            known = String.valueOf(c);
            SINGLES[c] = known;
        }
        return known;
    }

    private int runEnd(int start) {
        Text run = latin().text();
        int address = latin().addresses().end(start);
        if (address > start) {
            standsAlone = true;
            return address;
        }
        int end = run.alphanumericsEnd(Math.max(start, dateEnd(run, start) - 1));
        while (run.isAlphanumeric(end + 1) && joins(run, start, end)) {
            end = run.alphanumericsEnd(end + 1);
        }
        if (run.at(end) == '.' && isAbbreviation(run, start, end)) {
            return end + 1;
        }
        if (run.isDigit(end - 1)) {
            return run.isOneOf(end, "%‰") ? end + 1 : end;
        }
        int suffix = run.startsWith(end, "++") ? end + 2 : run.at(end) == '#' && end == start + 1 ? end + 1 : end;
        return run.isAlphanumeric(suffix) ? end : suffix;
    }

    /**
     * Returns the end of digits with hyphens that are no range, or {@code start}: three groups or more, a year and a
     * month, or a group that opens with 0, as in dates and telephone numbers.
     */
    private static int dateEnd(Text run, int start) {
        int first = run.digitsEnd(start);
        if (first == start || run.at(first) != '-' || !run.isDigit(first + 1)) {
            return start;
        }
        int second = run.digitsEnd(first + 1);
        int end = second;
        while (run.at(end) == '-' && run.isDigit(end + 1)) {
            end = run.digitsEnd(end + 1);
        }
        boolean padded = (run.at(start) == '0' && first > start + 1) || (run.at(first + 1) == '0' && end > first + 2);
        boolean month = first == start + 4 && end == first + 3 && run.at(first + 1) == '1' && run.at(end - 1) <= '2';
        return end > second || padded || month ? end : start;
    }

    /** A single capital is an initial, unless it closes a Chinese word as in 维生素C. */
    private boolean isAbbreviation(Text run, int start, int dot) {
        if (dot == start + 1 && isCommonHan(text.at(start - 1)) && !run.isAlphanumeric(dot + 2)) {
            return false;
        }
        return run.isLetter(start)
                && run.at(dot + 1) != '.'
                && !run.isAlphanumeric(dot + 1)
                && text.lineBreaks(dot + 1, dot + 2) == 0
                && dot + 1 < text.length()
                && Abbreviations.takesStop(run, start, dot);
    }

    /** Tells whether the sign between two letters or digits keeps them in the unit that opens at {@code start}. */
    private boolean joins(Text run, int start, int sign) {
        char c = Widths.narrow(text.at(sign));
        if (c == '.' && !(run.isDigit(sign - 1) && run.isDigit(sign + 1))) {
            // No.1 and 1.0-beta.2; 3.x and 2.1.RELEASE; U.S
            return run.isDigit(sign - 1)
                    ? (run.folded(sign + 1) == 'x' && !run.isLetter(sign + 2)) || isQualifier(run, sign)
                    : run.isDigit(sign + 1) || !run.isAlphanumeric(sign - 2) || run.startsWith(start, "ph.d");
        }
        if (!run.isDigit(sign - 1) || !run.isDigit(sign + 1)) {
            return "-_&'’".indexOf(c) >= 0;
        }
        // A full-width comma or colon between half-width digits belongs to the sentence.
        boolean sameWidth = text.at(sign) < 0x80 == text.at(sign + 1) < 0x80;
        return switch (c) {
            case '.', '·', '/', '∶' -> true;
            case '_' -> true;
            case '-' -> run.isLetter(start);
            case '+' -> run.at(sign - 3) == ':' && run.at(sign + 3) == ':'; // a time zone
            case ':' -> sameWidth || isClock(run, start, sign);
            case ',' -> sameWidth && run.digitsEnd(sign + 1) == sign + 4;
            default -> false;
        };
    }

    /** Spots the last part of a version that already has a dot. A capitalised word more likely opens a sentence. */
    private static boolean isQualifier(Text run, int dot) {
        boolean dotted = run.at(dot - 2) == '.' || (run.at(dot - 3) == '.' && run.isDigit(dot - 2));
        return dotted && !(run.isUpperCase(dot + 1) && run.isLowerCase(dot + 2));
    }

    /** Spots 8：30, which is typed with the colon of Chinese text. */
    private static boolean isClock(Text run, int start, int colon) {
        boolean afterHour = colon - start <= 2 || (colon - start <= 5 && run.at(colon - 3) == ':');
        return afterHour && run.isDigit(start) && run.digitsEnd(colon + 1) == colon + 3 && run.at(colon + 1) <= '5';
    }

    private Latin latin() {
        if (latin == null) {
            latin = blankOut();
        }
        return latin;
    }

    private Latin blankOut() {
        char[] chars = new char[text.length()];
        for (int i = 0; i < chars.length; i++) {
            char c = text.at(i);
            chars[i] = isUnspaced(c) || "，；！？（）".indexOf(c) >= 0 ? ' ' : Widths.narrow(c);
        }
        Text narrow = new Text(new String(chars));
        return new Latin(narrow, new Addresses(narrow));
    }
}
