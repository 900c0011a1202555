package org.hmmtagger.text;

/** Tells what a dot is in Chinese text, once numbers, addresses and abbreviations have taken theirs. */
final class ChineseDots {
    private static final String NUMERALS = "一二三四五六七八九十";

    /** How far to look for a sign that the writer ends sentences with 。 */
    private static final int REACH = 100;

    private ChineseDots() {}

    static boolean isFullStop(Text text, int dot) {
        if (isDot(text, dot - 1) || isDot(text, dot + 1) || isLabel(text, dot) || partsName(text, dot)) {
            return false;
        }
        // In .NET and obj.size, a word goes on.
        boolean beforeLatin = text.isAlphanumeric(dot + 1) && !Units.isUnspaced(text.at(dot + 1));
        if (!beforeLatin) {
            return true;
        }
        return Units.isUnspaced(text.at(dot - 1))
                ? !text.startsWith(dot, ".net") && !Addresses.isEnding(text, dot + 1, asciiEnd(text, dot + 1))
                : !text.isBlank(dot - 1) && text.isUpperCase(dot + 1) && text.isLowerCase(dot + 2);
    }

    /** Spots the full-width dot of 馬丁．路德, in text whose sentences end otherwise. */
    static boolean partsName(Text text, int dot) {
        if (text.at(dot) != '．' || !text.isLetter(dot - 1) || !text.isLetter(dot + 1) || isLabel(text, dot)) {
            return false;
        }
        for (int i = dot + 1; i < dot + REACH && text.lineBreaks(i, i + 1) == 0; i++) {
            if (text.at(i) == '。') {
                return true;
            }
        }
        return false;
    }

    /** Spots the dot after the number of an item, which opens a line or follows a stop, colon or semicolon. */
    private static boolean isLabel(Text text, int dot) {
        int start = dot;
        while (start > dot - 2 && (text.isDigit(start - 1) || text.isOneOf(start - 1, NUMERALS))) {
            start--;
        }
        if (start == dot) {
            return false;
        }
        int before = start > 0 && text.at(start - 1) == ' ' ? start - 2 : start - 1;
        if (text.isBlank(before) || (text.isOneOf(before, "。！？；：!?;:.．") && !text.isDigit(before - 1))) {
            return true;
        }
        // Items in one line may be parted by no more than a space or a comma.
        return (before < start - 1 || text.isOneOf(before, "，,、")) && start == dot - 1 && text.isLetter(dot + 1);
    }

    private static boolean isDot(Text text, int i) {
        return Widths.narrow(text.at(i)) == '.';
    }

    private static int asciiEnd(Text text, int start) {
        int end = start;
        while (text.isAsciiLetter(end) || text.isDigit(end)) {
            end++;
        }
        return end;
    }
}
