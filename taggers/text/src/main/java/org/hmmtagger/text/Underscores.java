package org.hmmtagger.text;

/** Tells the underscores of a name such as {@code __init__} from those of {@code _emphasis_}, in one text. */
final class Underscores {
    /** Longer runs are blanks to fill in, or lines. */
    private static final int MOST = 2;

    private static final int LONGEST_EMPHASIS = 200;

    private final Text text;

    /** Where the emphasis that opened last closes. */
    private int closing = -1;

    Underscores(Text text) {
        this.text = text;
    }

    /** Returns the end of the name that opens with the underscore at {@code start}, or {@code start}. */
    int nameEnd(int start) {
        int first = runEnd(start);
        if (first - start > MOST || !text.isLetter(first) || start == closing) {
            return start;
        }
        int end = Words.end(text, first);
        int last = runEnd(end);
        if (first - start == MOST && last - end == MOST) {
            return Math.max(last, Addresses.endingEnd(text, last));
        }
        closing = closingAfter(first);
        return closing < 0 ? end : start;
    }

    /** Returns the end of a word with the underscores after it, as in {@code class_}, unless they close an emphasis. */
    int trailingEnd(int end) {
        int last = runEnd(end);
        return last > end && last - end <= MOST && end != closing && !text.isAlphanumeric(last) ? last : end;
    }

    private int closingAfter(int start) {
        for (int i = start; i < Math.min(text.length(), start + LONGEST_EMPHASIS); i++) {
            if (text.at(i) == '_' && text.at(i - 1) != '_') {
                if (text.isBlank(i - 1)) {
                    break;
                }
                if (!text.isAlphanumeric(runEnd(i))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private int runEnd(int start) {
        int end = start;
        while (end <= start + MOST && text.at(end) == '_') {
            end++;
        }
        return end;
    }
}
