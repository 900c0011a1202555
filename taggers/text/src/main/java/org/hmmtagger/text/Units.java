package org.hmmtagger.text;

import org.jspecify.annotations.Nullable;

/**
 * Finds the pieces of unspaced text that are never cut: a character with its marks, a run of Latin letters and digits, a
 * number, an address, an emoji, or a repeated dash or dot. A segmenter tags these, in training as in use.
 */
final class Units {
    /** Signs that can be part of a word, as in a foreign name. Any other sign is a word by itself. */
    private static final String CONNECTORS = "·•・‧-—－./／．∶:%％‰°+＋&＆'○";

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
        standsAlone = CONNECTORS.indexOf(c) < 0;
        int end = text.next(start);
        if (c >= 0x2190 && (c < 0x3000 || Character.isHighSurrogate(c))) {
            end = Math.max(end, Symbols.faceEnd(text, start));
        }
        while (text.at(end) == c && text.isOneOf(start, "—…-－.．─")) {
            end++;
        }
        return text.modifiersEnd(end);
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
        if (latin == null) {
            latin = blankOut();
        }
        Text run = latin.text();
        int address = latin.addresses().end(start);
        if (address > start) {
            standsAlone = true;
            return address;
        }
        int end = run.alphanumericsEnd(start);
        while (run.isAlphanumeric(end + 1) && joins(run, end)) {
            end = run.alphanumericsEnd(end + 1);
        }
        if (run.isDigit(end - 1)) {
            return run.isOneOf(end, "%‰") ? end + 1 : end;
        }
        int suffix = run.startsWith(end, "++") ? end + 2 : run.at(end) == '#' && end == start + 1 ? end + 1 : end;
        return run.isAlphanumeric(suffix) ? end : suffix;
    }

    /** Tells whether the sign between two letters or digits keeps them in one unit. */
    private boolean joins(Text run, int sign) {
        char c = Widths.narrow(text.at(sign));
        if (!run.isDigit(sign - 1) || !run.isDigit(sign + 1)) {
            return "-_&'’".indexOf(c) >= 0 || (c == '.' && !run.isAlphanumeric(sign - 2));
        }
        // A full-width comma or colon between half-width digits belongs to the sentence.
        boolean sameWidth = text.at(sign) < 0x80 == text.at(sign + 1) < 0x80;
        return switch (c) {
            case '.', '·', '/', '∶' -> true;
            case ':' -> sameWidth;
            case ',' -> sameWidth && run.digitsEnd(sign + 1) == sign + 4;
            default -> false;
        };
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
