package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;

/**
 * Cuts mixed text into runs of Chinese and runs of anything else. The language may change wherever a line or a sentence
 * ends. Each such piece is judged by itself, so the result is the same however a stream arrives.
 */
final class LanguageRuns {
    private static final char FIRST_CJK = 0x2E80;
    private static final char LAST_CJK = 0xFFEF;
    private static final String CHINESE_STOPS = "。！？｡";
    private static final String OPENING = "“「『《（(【";
    private static final String CLOSING = "”」』》）)】";
    private static final String AFTER_STOP = CHINESE_STOPS + CLOSING + ".!?…\"'’]";

    /** A quotation or bracket that is open for longer than this many characters was never closed. */
    private static final int LONGEST_QUOTATION = 120;

    /** How much of the word on each side of a stop shows whether it ends a sentence. */
    private static final int LONGEST_WORD = 24;

    /** In {@code OK！我来了。} the first piece is too short to leave the language of its punctuation. */
    private static final int FEWEST_ENGLISH_WORDS = 3;

    private static final Tokenizer ENGLISH = new EnglishTokenizer();

    record Run(int start, int end, boolean isChinese) {}

    private final String text;
    private final List<Run> runs = new ArrayList<>();

    private LanguageRuns(String text) {
        this.text = text;
    }

    /** Returns runs that hold all the visible text, in order, with no two neighbours of one language. */
    static List<Run> of(String text) {
        LanguageRuns cutter = new LanguageRuns(text);
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            cutter.addLine(start, end);
        }
        return cutter.runs;
    }

    static boolean hasCjk(String text) {
        return hasCjk(text, 0, text.length());
    }

    private static boolean hasCjk(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= FIRST_CJK && c <= LAST_CJK && (!Character.isSurrogate(c) || isHan(text, i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHan(String text, int i) {
        char c = text.charAt(i);
        return c >= FIRST_CJK && ((c >= 0x4E00 && c <= 0x9FFF) || Character.isIdeographic(text.codePointAt(i)));
    }

    private void addLine(int start, int end) {
        boolean hasHan = false;
        boolean hasOtherLetters = false;
        boolean isBlank = true;
        for (int i = start; i < end; i++) {
            if (isHan(text, i)) {
                hasHan = true;
            } else {
                hasOtherLetters |= Character.isLetter(text.charAt(i));
                isBlank &= Character.isWhitespace(text.charAt(i));
            }
        }
        if (hasHan && hasOtherLetters) {
            addSentences(start, end);
        } else if (hasHan || !isBlank) {
            add(start, end, hasHan);
        }
    }

    /** A piece with no letters, such as the number of a list's item, goes with the next, or else with the last. */
    private void addSentences(int start, int end) {
        int from = start;
        int quotedUntil = 0;
        boolean hasLetters = false;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (Character.isLetter(text.codePointAt(i))) {
                hasLetters = true;
            } else if (OPENING.indexOf(c) >= 0) {
                quotedUntil = hasLetters ? i + LONGEST_QUOTATION : quotedUntil;
            } else if (CLOSING.indexOf(c) >= 0) {
                quotedUntil = 0;
            } else if (hasLetters && i >= quotedUntil && (CHINESE_STOPS.indexOf(c) >= 0 || ".!?".indexOf(c) >= 0)) {
                int after = i + 1;
                while (after < end && AFTER_STOP.indexOf(text.charAt(after)) >= 0) {
                    after++;
                }
                if (after < end && (c >= FIRST_CJK || endsSentence(from, i, after, end))) {
                    add(from, after, isChinese(from, after));
                    from = after;
                    hasLetters = false;
                }
                i = after - 1;
            }
        }
        add(from, end, (hasLetters || runs.isEmpty()) ? isChinese(from, end) : last().isChinese);
    }

    /** After a Latin word the English tokenizer decides, since it knows {@code Mr.} and {@code J. K.} */
    private boolean endsSentence(int from, int stop, int after, int end) {
        if (isHan(text, stop - 1)) {
            return !Character.isLowerCase(text.charAt(after)) && !Character.isDigit(text.charAt(after));
        }
        if (!Character.isWhitespace(text.charAt(after)) && !isHan(text, after)) {
            return false;
        }
        int word = stop;
        while (word > from && stop - word < LONGEST_WORD && isInLatinWord(word - 1)) {
            word--;
        }
        int next = after;
        while (next < end && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        int nextEnd = next;
        while (nextEnd < end && nextEnd - next < LONGEST_WORD && isInLatinWord(nextEnd)) {
            nextEnd++;
        }
        String following = nextEnd > next ? text.substring(next, nextEnd) : "Word";
        return ENGLISH.tokenize("a " + text.substring(word, after) + " " + following)
                        .size()
                > 1;
    }

    private boolean isInLatinWord(int i) {
        return text.charAt(i) < FIRST_CJK && !Character.isWhitespace(text.charAt(i));
    }

    private boolean isChinese(int start, int end) {
        String piece = text.substring(start, end);
        if (piece.codePoints().anyMatch(Character::isIdeographic)) {
            return ChineseTokenizer.isChinese(piece);
        }
        return hasCjk(piece) && piece.strip().split(" ", FEWEST_ENGLISH_WORDS).length < FEWEST_ENGLISH_WORDS;
    }

    private void add(int start, int end, boolean isChinese) {
        if (!runs.isEmpty() && last().isChinese == isChinese) {
            runs.set(runs.size() - 1, new Run(last().start, end, isChinese));
        } else {
            runs.add(new Run(start, end, isChinese));
        }
    }

    private Run last() {
        return runs.get(runs.size() - 1);
    }
}
