package org.hmmtagger.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Passage;
import org.jspecify.annotations.Nullable;

/** Rewrites typeset text as plain running text, in which a blank line follows each heading and list item. */
final class Reflow {
    private static final char SOFT_HYPHEN = 0xAD;
    private static final char FIRST_LIGATURE = 0xFB00;
    private static final char LAST_LIGATURE = 0xFB06;
    private static final int LONGEST_WORD = 64;

    private final String text;
    private final Predicate<String> vocabulary;
    private final boolean hasSpecials;
    private Passage.@Nullable Builder plain;
    private int done;

    private Reflow(String text, Predicate<String> vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
        boolean found = text.indexOf(SOFT_HYPHEN) >= 0;
        for (char c = FIRST_LIGATURE; c <= LAST_LIGATURE && !found; c++) {
            found = text.indexOf(c) >= 0;
        }
        hasSpecials = found;
    }

    /** Returns null if the text needs no change. */
    static @Nullable Passage of(String text, LineBreaks lineBreaks, Predicate<String> vocabulary) {
        Reflow reflow = new Reflow(text, vocabulary);
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
            reflow.readLines(lineBreaks == LineBreaks.WRAPPED);
        }
        return reflow.plain == null && !reflow.hasSpecials
                ? null
                : reflow.copyUpTo(text.length()).build();
    }

    private void readLines(boolean wrapped) {
        Outline outline = new Outline();
        Line line = Line.first(text);
        while (line != null) {
            Line next = line.next();
            if (next != null && !next.followsBlankLine) {
                if (!wrapped && outline.partsSentences(line, next)) {
                    replace(line.end, next.start, "\n\n");
                } else if (!mendWord(line, next) && wrapped) {
                    unwrap(line, next);
                }
            }
            line = next;
        }
    }

    /** Joins the halves of a word at a line's end, with the hyphen if it is the word's own, and tells whether there was one. */
    private boolean mendWord(Line line, Line next) {
        char hyphen = line.last();
        if ((hyphen != '-' && hyphen != '‐' && hyphen != SOFT_HYPHEN)
                || !Character.isLetter(line.at(line.length() - 2))
                || !Character.isLetter(next.at(0))) {
            return false;
        }
        String head = line.lastWord(1);
        String tail = next.firstWord();
        if (hyphen != SOFT_HYPHEN && isConjunction(tail) && next.at(tail.length()) == ' ' && !isKnown(head + tail)) {
            // As in "pre- and post-war".
            return false;
        }
        boolean inChain = line.at(line.length() - head.length() - 2) == '-' || next.at(tail.length()) == '-';
        boolean isOwn = hyphen != SOFT_HYPHEN && isCompound(head, tail, inChain);
        replace(isOwn ? line.end : line.end - 1, next.start, "");
        return true;
    }

    private static boolean isConjunction(String word) {
        return word.equals("and") || word.equals("or") || word.equals("to");
    }

    private boolean isCompound(String head, String tail, boolean inChain) {
        if (head.length() == 1
                || (Character.isUpperCase(tail.charAt(0)) != Character.isUpperCase(head.charAt(head.length() - 1)))) {
            return true;
        }
        return (inChain || !isKnown(head + tail)) && isKnown(head) && isKnown(tail);
    }

    private boolean isKnown(String word) {
        String spelled = Normalizer.normalize(word, Normalizer.Form.NFKC);
        return vocabulary.test(spelled) || vocabulary.test(spelled.toLowerCase(Locale.ROOT));
    }

    private void unwrap(Line line, Line next) {
        // Chinese and Japanese indent a paragraph with ideographic spaces.
        if (text.charAt(next.start - 1) == 0x3000 && next.indent > line.indent) {
            replace(line.end, next.start, "\n\n");
            return;
        }
        boolean touches = isUnspaced(line.last())
                || isUnspaced(next.at(0))
                || (isMostlyUnspaced(line) && !isBlankBetweenWords(line, next));
        replace(line.end, next.start, touches ? "" : " ");
    }

    /** Where a line of Chinese ends in Latin letters, it may have been cut inside a word or between two. */
    private boolean isBlankBetweenWords(Line line, Line next) {
        if (text.charAt(line.end) == ' ' || (text.charAt(next.start - 1) == ' ' && next.indent > line.indent)) {
            return true;
        }
        String head = line.lastWord(0);
        String tail = next.firstWord();
        return head.length() > 1 && tail.length() > 1 && isKnown(head) && isKnown(tail) && !isKnown(head + tail);
    }

    private static boolean isMostlyUnspaced(Line line) {
        int count = 0;
        for (int i = 0; i < line.length(); i++) {
            count += isUnspaced(line.at(i)) ? 1 : 0;
        }
        return 3 * count > line.length();
    }

    /** Thai, Lao, Burmese, Khmer, kana, Han and its punctuation. */
    private static boolean isUnspaced(char c) {
        return c >= 0xE00
                && (c <= 0xEFF
                        || (c >= 0x1000 && c <= 0x109F)
                        || (c >= 0x1780 && c <= 0x17FF)
                        || (c >= 0x2E80 && c <= 0x9FFF)
                        || (c >= 0xD840 && c <= 0xD8BF)
                        || (c >= 0xFF00 && c <= 0xFF9F));
    }

    private void replace(int from, int to, String replacement) {
        copyUpTo(from).replace(replacement, from, to);
        done = to;
    }

    private Passage.Builder copyUpTo(int end) {
        Passage.Builder out = plain == null ? new Passage.Builder() : plain;
        plain = out;
        for (int i = done; hasSpecials && i < end; i++) {
            char c = text.charAt(i);
            if ((c == SOFT_HYPHEN || (c >= FIRST_LIGATURE && c <= LAST_LIGATURE)) && !isKnownOnlyAsPrinted(i)) {
                out.copy(text, done, i).replace(plainly(String.valueOf(c)), i, i + 1);
                done = i + 1;
            }
        }
        return out.copy(text, done, end);
    }

    /** A model that was trained on such spellings needs them. */
    private boolean isKnownOnlyAsPrinted(int index) {
        int start = index;
        int end = index;
        while (start > 0 && index - start < LONGEST_WORD && isInWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && end - index < LONGEST_WORD && isInWord(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        return word.length() > 1 && vocabulary.test(word) && !vocabulary.test(plainly(word));
    }

    private static boolean isInWord(char c) {
        return c == SOFT_HYPHEN || Character.isLetter(c);
    }

    private static String plainly(String printed) {
        return Normalizer.normalize(printed.replace(String.valueOf(SOFT_HYPHEN), ""), Normalizer.Form.NFKC);
    }
}
