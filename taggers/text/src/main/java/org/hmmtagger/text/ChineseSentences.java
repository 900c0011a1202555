package org.hmmtagger.text;

/** Hears the units of a Chinese text in order, and says where its sentences end. */
final class ChineseSentences {
    private static final String STOPS = "。！？!?｡";
    private static final String OPENING_BRACKETS = "《〈（(【";
    private static final String CLOSING_BRACKETS = "》〉）)】";
    private static final String CLOSING_QUOTES = "”’」』］]〕";
    private static final String CONTINUING = "，、；：,;:";

    /** A bracket that is open for longer than this many characters was never closed. */
    private static final int LONGEST_BRACKET = 60;

    private final Text text;
    private boolean stopped;
    private boolean inQuotes;
    private int bracketLimit;
    private int previousEnd;

    ChineseSentences(Text text) {
        this.text = text;
    }

    /** Tells whether a sentence ends before the unit at {@code start}. */
    boolean endsBefore(int start) {
        int lineBreaks = text.lineBreaks(/* start= */ previousEnd, /* end= */ start);
        if (lineBreaks > 1 || (lineBreaks == 1 && !text.isOneOf(previousEnd - 1, "，、,"))) {
            stopped = false;
            inQuotes = false;
            bracketLimit = 0;
            return true;
        }
        if (!stopped || isStop(start, start + 1) || closes(start)) {
            return false;
        }
        stopped = false;
        // In 他那句“好！”的意思, the quotation is part of a phrase.
        return !text.isOneOf(start, CONTINUING) && !(text.at(start) == '的' && text.isOneOf(start - 1, CLOSING_QUOTES));
    }

    /** Passes over a user's word, whose punctuation ends nothing. */
    void skipTo(int end) {
        previousEnd = end;
    }

    void add(int start, int end) {
        previousEnd = end;
        char c = text.at(start);
        if (Units.isCommonHan(c)) {
            return;
        }
        if (isStop(start, end)) {
            stopped |= start >= bracketLimit;
        } else if (OPENING_BRACKETS.indexOf(c) >= 0) {
            bracketLimit = start + LONGEST_BRACKET;
        } else if (CLOSING_BRACKETS.indexOf(c) >= 0) {
            stopped |= start < bracketLimit && text.at(start - 1) == '。';
            bracketLimit = 0;
        } else if (Widths.narrow(c) == '"') {
            inQuotes = !inQuotes;
        }
    }

    /** A dot is a stop after a Chinese character, or between a word in small letters and a space. */
    private boolean isStop(int start, int end) {
        if (Widths.narrow(text.at(start)) != '.') {
            return text.isOneOf(start, STOPS);
        }
        boolean afterWord = text.isLowerCase(start - 1) && text.isLowerCase(start - 2) && text.isBlank(end);
        return end == start + 1 && (afterWord || (Units.isCommonHan(text.at(start - 1)) && !text.isDigit(end)));
    }

    private boolean closes(int start) {
        return text.isOneOf(start, CLOSING_QUOTES)
                || text.isOneOf(start, CLOSING_BRACKETS)
                || (inQuotes && Widths.narrow(text.at(start)) == '"')
                || (text.at(start) >= 0x2190 && Symbols.faceEnd(text, start) > start);
    }
}
