package org.hmmtagger.text;

/** Finds where a sentence ends although the writer set no stop, as in chat and mail. It looks at the tokens so far. */
final class UnmarkedEnds {
    /** A sentence does not end in these. */
    private static final WordList UNFINISHED = new WordList("""
            a an the and or but of to in on at for by with from as like than that is was are were word called named titled
            said says since until before after between""");

    private static final WordList AFTER_TIME =
            new WordList("am pm utc gmt est edt cst cdt mst mdt pst pdt cet bst ist");

    private static final int LONGEST_AFTER_TIME = 3;
    private static final int SHORTEST_RULE = 8;

    /** Fewer underscores are a blank to fill in. */
    private static final int SHORTEST_UNDERLINE = 20;

    private final Text text;

    UnmarkedEnds(Text text) {
        this.text = text;
    }

    /** Tells whether a token opens a sentence, given the starts and ends of the {@code used / 2} tokens before it. */
    boolean isBefore(int start, int end, int[] offsets, int used) {
        int previous = offsets[used - 2];
        int previousEnd = offsets[used - 1];
        if (start == previousEnd) {
            return false;
        }
        if (!text.isUpperCase(start)) {
            return isRule(start, end)
                    ? !isRule(previous, previousEnd)
                    : isLink(start, end) && isLink(previous, previousEnd);
        }
        if (isRule(previous, previousEnd) || (endsInStamp(offsets, used) && !AFTER_TIME.contains(text, start, end))) {
            return true;
        }
        if (isLink(previous, previousEnd)) {
            return Openers.isLikely(text, start);
        }
        if (!Openers.isSure(text, start, end)) {
            return false;
        }
        // A number or a bracket near the start is the label of an item.
        return text.isLetter(previousEnd - 1)
                ? !UNFINISHED.contains(text, previous, previousEnd)
                : used > 6 && (text.isDigit(previousEnd - 1) || text.isOneOf(previous, ")]>"));
    }

    /** Spots a date and a time of day, as above a message, unless a word such as "on" ties them into a sentence. */
    private boolean endsInStamp(int[] offsets, int used) {
        int time = used - 2;
        if (offsets[time + 1] - offsets[time] > LONGEST_AFTER_TIME && text.at(offsets[time]) > '9') {
            return false;
        }
        while (time > 2
                && time > used - 6
                && mayFollowTime(offsets, time)
                && AFTER_TIME.contains(text, offsets[time], offsets[time + 1])) {
            time -= 2;
        }
        if (time < 2 || !isTime(offsets[time]) || !isDate(offsets[time - 2], offsets[time - 1])) {
            return false;
        }
        return time == 2 || !UNFINISHED.contains(text, offsets[time - 4], offsets[time - 3]);
    }

    /** A quick test, to spare most words the look-up. */
    private boolean mayFollowTime(int[] offsets, int token) {
        return text.at(offsets[token - 2]) <= '9' || text.at(offsets[token - 4]) <= '9';
    }

    private boolean isTime(int start) {
        int colon = text.digitsEnd(start);
        return colon > start && text.at(colon) == ':';
    }

    private boolean isDate(int start, int end) {
        int first = text.digitsEnd(start);
        int second = text.digitsEnd(first + 1);
        return first > start && second < end && text.isOneOf(first, "/-.") && text.at(second) == text.at(first);
    }

    /** Spots a line drawn with signs. */
    private boolean isRule(int start, int end) {
        return end - start >= SHORTEST_RULE
                && text.at(start + SHORTEST_RULE - 1) == text.at(start)
                && (text.at(start) == '_' ? end - start >= SHORTEST_UNDERLINE : text.isOneOf(start, "-=*~"));
    }

    private boolean isLink(int start, int end) {
        return end - start > 10 && (text.startsWith(start, "http://") || text.startsWith(start, "https://"));
    }
}
