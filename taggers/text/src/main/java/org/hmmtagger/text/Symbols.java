package org.hmmtagger.text;

/** Finds the end of a token that starts with neither a letter nor a digit. */
final class Symbols {
    private static final WordList FACES =
            new WordList("^_^ ^^ ^.^ -_- -.- >_< >.< <3 </3 >:( >:) (: :'( :') :/ :-/ :| :-| :* :-* =/");

    private static final int LONGEST_FACE = 3;
    private static final char EMOJI_STYLE = 0xFE0F;

    private Symbols() {}

    /** Returns the end of the emoticon or emoji at {@code start}, or {@code start}. */
    static int faceEnd(Text text, int start) {
        if (text.at(start) >= 0x80) {
            return isEmoji(text, start) ? emojiEnd(text, start) : start;
        }
        if (text.isOneOf(start, ":;=")) {
            int mouth = text.at(start + 1) == '-' ? start + 2 : start + 1;
            if (text.isOneOf(mouth, ")(]DPpO") && !text.isAlphanumeric(mouth + 1)) {
                return text.isLetter(mouth) ? mouth + 1 : runEnd(text, mouth);
            }
        }
        if (text.isOneOf(start, "^-><(:=")) {
            for (int end = start + LONGEST_FACE; end > start + 1; end--) {
                if ((text.isBlank(end) || text.isOneOf(end, ".,!?)")) && FACES.contains(text, start, end)) {
                    return end;
                }
            }
        }
        return start;
    }

    /** Returns the end of the punctuation, or of the word that a sign opens, at {@code start}. */
    static int end(Text text, int start) {
        boolean opensWord = !text.isAlphanumeric(start - 1);
        return switch (text.folded(start)) {
            case '.' ->
                text.isDigit(start + 1)
                                && (text.isBlank(start - 1)
                                        || text.isOneOf(start - 1, "(-+=<>")
                                        || text.isCurrency(start - 1))
                        ? text.digitsEnd(start + 1)
                        : Math.max(stopsEnd(text, start), Addresses.extensionEnd(text, start));
            case ':' -> text.at(start + 1) == ':' ? start + 2 : start + 1;
            case '!' ->
                text.at(start + 1) == '=' && isOperator(text, start) ? runEnd(text, start + 1) : stopsEnd(text, start);
            case '?', '…', '。', '！', '？' -> stopsEnd(text, start);
            case '@' -> opensWord && text.isLetter(start + 1) ? handleEnd(text, start + 1) : start + 1;
            case '#' -> opensWord && text.isLetter(start + 1) ? handleEnd(text, start + 1) : runEnd(text, start);
            case '\'' -> apostropheEnd(text, start);
            case '-' -> Math.max(arrowEnd(text, start), optionEnd(text, start));
            case '=', '<', '>' -> arrowEnd(text, start);
            case '+' ->
                text.isBlank(start - 1) && text.isDigit(start + 1) ? dialCodeEnd(text, start) : runEnd(text, start);
            case '*', '_', '~', '$', ',', '/', '—', '–', '&', '|', '^' -> runEnd(text, start);
            case '‘' -> text.at(start + 1) == '‘' ? start + 2 : start + 1;
            default ->
                text.isCurrency(start) && text.next(start) == start + 1
                        ? runEnd(text, start)
                        : Math.max(text.next(start), Footnotes.raisedEnd(text, start));
        };
    }

    /** Tells whether the character ends a sentence in some script. */
    static boolean isStop(char c) {
        return switch (c) {
            case '.',
                    '!',
                    '?',
                    '…',
                    '。',
                    '｡',
                    '．',
                    '！',
                    '？',
                    '‼',
                    '⁇',
                    '⁈',
                    '⁉',
                    '‽',
                    '।',
                    '॥',
                    '؟',
                    '۔',
                    '։',
                    '።',
                    '။' -> true;
            default -> false;
        };
    }

    /** Tells "a != b" from "great!=)". */
    private static boolean isOperator(Text text, int start) {
        return text.isBlank(start - 1) || text.isAlphanumeric(start + 2);
    }

    /** Returns the end of a program's option, such as {@code --dry-run} or {@code -rf}, or {@code start}. */
    private static int optionEnd(Text text, int start) {
        int name = text.at(start + 1) == '-' ? start + 2 : start + 1;
        if (start == 0 || !text.isOneOf(start - 1, " `") || text.isBlank(start - 2) || !text.isLowerCase(name)) {
            return start;
        }
        int end = text.alphanumericsEnd(name);
        if (name == start + 1) {
            // A dash before a word is a dash.
            for (int i = name; i < end; i++) {
                if (!text.isAsciiLetter(i) || text.isOneOf(i, "aeiouy")) {
                    return start;
                }
            }
            return end;
        }
        while (text.at(end) == '-' && text.isLowerCase(end + 1)) {
            end = text.alphanumericsEnd(end + 1);
        }
        return text.folded(end) == '\'' || Openers.isListed(text, name, end) ? start : end;
    }

    private static int apostropheEnd(Text text, int start) {
        if (text.at(start + 1) == text.at(start)) {
            return start + 2;
        }
        int end = Math.max(Clitics.detachedEnd(text, start), Numbers.shortYearEnd(text, start));
        return Math.max(start + 1, Math.max(end, Words.elidedEnd(text, start)));
    }

    /** A country code is followed by the rest of a telephone number; any other plus is a sign. */
    private static int dialCodeEnd(Text text, int plus) {
        int end = text.digitsEnd(plus + 1);
        return text.at(end) == ' ' && (text.isDigit(end + 1) || text.at(end + 1) == '(') ? end : plus + 1;
    }

    private static int handleEnd(Text text, int start) {
        int end = text.alphanumericsEnd(start);
        while (text.at(end) == '_') {
            end = text.alphanumericsEnd(end + 1);
        }
        return end;
    }

    private static int stopsEnd(Text text, int start) {
        int end = start + 1;
        while (isStop(text.at(end))) {
            end++;
        }
        return end;
    }

    private static int arrowEnd(Text text, int start) {
        int end = runEnd(text, start);
        if (text.at(start) == '<' || text.at(start) == '>') {
            if (!text.isOneOf(end, "-=")) {
                return end;
            }
            end = runEnd(text, end);
        }
        return text.at(end) == '>' ? end + 1 : end;
    }

    private static int runEnd(Text text, int start) {
        int end = start + 1;
        while (text.at(end) == text.at(start)) {
            end++;
        }
        return end;
    }

    private static int emojiEnd(Text text, int start) {
        int end = text.next(start);
        if (isFlagLetter(text.codePoint(start)) && isFlagLetter(text.codePoint(end))) {
            end = text.next(end);
        }
        end = text.modifiersEnd(end);
        while (text.at(end) == Text.ZERO_WIDTH_JOINER && isPictograph(text.codePoint(end + 1))) {
            end = text.modifiersEnd(text.next(end + 1));
        }
        return end;
    }

    /** A variation selector makes an emoji of an older sign, such as an arrow. */
    private static boolean isEmoji(Text text, int i) {
        return isPictograph(text.codePoint(i)) || (text.at(text.next(i)) == EMOJI_STYLE && !isStop(text.at(i)));
    }

    /** Goes by block, so that emoji newer than the JDK's tables are covered. */
    private static boolean isPictograph(int codePoint) {
        return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF)
                || (codePoint >= 0x231A && codePoint <= 0x231B)
                || (codePoint >= 0x23E9 && codePoint <= 0x23FA)
                || (codePoint >= 0x2600 && codePoint <= 0x27BF)
                || (codePoint >= 0x2B00 && codePoint <= 0x2BFF)
                || (codePoint >= 0x2194 && codePoint <= 0x2199);
    }

    private static boolean isFlagLetter(int codePoint) {
        return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
    }
}
