package org.hmmtagger.text;

/** Pairs the brackets of Chinese text, in either width, and tells them from the mouths of emoticons. */
final class Brackets {
    private static final String OPENING = "《〈(【";
    private static final String CLOSING = "》〉)】";

    /** A bracket that is open for longer than this many characters was never closed. */
    private static final int LONGEST = 60;

    private Brackets() {}

    static boolean closes(Text text, int i) {
        return CLOSING.indexOf(Widths.narrow(text.at(i))) >= 0;
    }

    /** Returns the position of the bracket that closes one at {@code start}, or -1 if there is no such pair. */
    static int partner(Text text, int start) {
        int kind = OPENING.indexOf(Widths.narrow(text.at(start)));
        int depth = 1;
        for (int i = start + 1; kind >= 0 && i < Math.min(text.length(), start + LONGEST); i++) {
            char c = Widths.narrow(text.at(i));
            if (c == OPENING.charAt(kind)) {
                depth++;
            } else if (c == CLOSING.charAt(kind) && !followsEyes(text, i) && --depth == 0) {
                return i;
            } else if (text.lineBreaks(i, i + 1) > 0 && !text.isOneOf(i - 1, "，、,\r")) {
                break;
            }
        }
        return -1;
    }

    /** Returns the end of an emoticon such as {@code :-(} at {@code start}, or {@code start}. */
    static int faceEnd(Text text, int start) {
        int mouth = Widths.narrow(text.at(start + 1)) == '-' ? start + 2 : start + 1;
        if (!isEyes(text, start) || !text.isOneOf(mouth, "()（）") || partner(text, mouth) >= 0) {
            return start;
        }
        int end = mouth + 1;
        while (text.at(end) == text.at(mouth)) {
            end++;
        }
        return end;
    }

    private static boolean followsEyes(Text text, int i) {
        return text.isOneOf(i, ")）") && isEyes(text, Widths.narrow(text.at(i - 1)) == '-' ? i - 2 : i - 1);
    }

    private static boolean isEyes(Text text, int i) {
        return text.isOneOf(i, ":;：");
    }
}
