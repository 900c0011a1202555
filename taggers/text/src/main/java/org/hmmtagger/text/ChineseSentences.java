package org.hmmtagger.text;

/** Hears the units of a Chinese text in order, and says where its sentences end. */
final class ChineseSentences {
    private static final String STOPS = "。！？!?｡";
    private static final String CLOSING_QUOTES = "”’」』］]〕";
    private static final String CONTINUING = "，、；：,;:";

    private final Units units;
    private final Text text;
    private boolean stopped;
    private boolean inQuotes;

    /** Where the outermost open bracket closes. */
    private int bracketEnd = -1;

    private int previousEnd;

    ChineseSentences(Units units) {
        this.units = units;
        text = units.text;
    }

    /** Tells whether a sentence ends before the unit at {@code start}. */
    boolean endsBefore(int start) {
        int lineBreaks = text.lineBreaks(/* start= */ previousEnd, /* end= */ start);
        if (lineBreaks > 1 || (lineBreaks == 1 && !text.isOneOf(previousEnd - 1, "，、,"))) {
            stopped = false;
            inQuotes = false;
            bracketEnd = -1;
            return true;
        }
        if (!stopped || isStop(start) || closes(start)) {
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
        if (isStop(start)) {
            stopped |= start > bracketEnd;
        } else if (start == bracketEnd) {
            stopped |= text.at(start - 1) == '。';
        } else if (Widths.narrow(c) == '"') {
            inQuotes = !inQuotes;
        } else if (start > bracketEnd) {
            bracketEnd = Brackets.partner(text, start);
        }
    }

    private boolean isStop(int start) {
        return Widths.narrow(text.at(start)) == '.' ? ChineseDots.isFullStop(text, start) : text.isOneOf(start, STOPS);
    }

    private boolean closes(int start) {
        return text.isOneOf(start, CLOSING_QUOTES)
                || Brackets.closes(text, start)
                || (inQuotes && Widths.narrow(text.at(start)) == '"')
                || units.faceEnd(start) > start;
    }
}
