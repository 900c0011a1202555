package org.hmmtagger.text;

/** Finds the marks that refer to a note, and tells raised digits that do from those that are a power. */
final class Footnotes {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ˒";
    private static final int LONGEST_BRACKET = 30;

    /** Too short to be told from a unit or a variable by their length. */
    private static final WordList SHORT_WORDS = new WordList("it is me us we he so to up on of be do go no by or");

    private Footnotes() {}

    /** Returns the end of a mark such as {@code [4]}, {@code ⁴} or {@code †} at {@code start}, or {@code start}. */
    static int end(Text text, int start) {
        if (text.at(start) == '†' || text.at(start) == '‡') {
            return start + 1;
        }
        if (!text.isOneOf(start, "[(")) {
            return raisedEnd(text, start);
        }
        boolean square = text.at(start) == '[';
        for (int i = start + 1; i < start + LONGEST_BRACKET && text.at(i) >= ' '; i++) {
            if (text.at(i) == (square ? ']' : ')')) {
                return pagesEnd(text, i + 1);
            }
            if (!text.isDigit(i) && !text.isOneOf(i, ",-–^ ") && !(square && (text.isLetter(i) || text.at(i) == '?'))) {
                break;
            }
        }
        return start;
    }

    /** Returns the end of the 4 in "It fell.4 Nobody saw", as copying from a page leaves it, or {@code start}. */
    static int loweredEnd(Text text, int start) {
        int end = text.digitsEnd(start);
        boolean afterWord = text.isLowerCase(start - 2) || text.isOneOf(start - 1, "”\"");
        boolean beforeSentence = end == text.length() || (text.isBlank(end) && text.isUpperCase(end + 1));
        return afterWord && end - start <= 2 && beforeSentence ? end : start;
    }

    /** Returns the end of the raised digits and signs at {@code start}, with the commas of a list of them. */
    static int raisedEnd(Text text, int start) {
        int end = start;
        while (isRaised(text, end) || (end > start && text.isOneOf(end, ",–") && isRaised(text, end + 1))) {
            end++;
        }
        return end;
    }

    /** Returns the end of a word with its power or charge, as in {@code 10⁶}, {@code km²} and {@code mol⁻¹}. */
    static int powerEnd(Text text, int start, int end) {
        if (!isRaised(text, end)) {
            return end;
        }
        int raised = raisedEnd(text, end);
        boolean signed = text.isOneOf(end, "⁺⁻") || text.isOneOf(raised - 1, "⁺⁻");
        boolean isShort = end - start <= (text.isDigit(end - 1) ? 3 : 2) && !SHORT_WORDS.contains(text, start, end);
        return signed || isShort ? raised : end;
    }

    private static boolean isRaised(Text text, int i) {
        return text.at(i) >= 0x80 && text.isOneOf(i, RAISED);
    }

    /** Takes in the page of {@code [4]:23}. */
    private static int pagesEnd(Text text, int end) {
        return text.at(end) == ':' && text.isDigit(end + 1) ? text.digitsEnd(end + 1) : end;
    }
}
