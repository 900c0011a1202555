package org.hmmtagger.io.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Blanks;

/** Small tests and conversions that the formats share. */
final class Strings {
    /** The length of a written confidence, such as {@code 0.9876}. */
    static final int CONFIDENCE_LENGTH = 6;

    private static final int QUOTED_LENGTH = 60;
    private static final char FIRST_COMBINING = 0x300;

    private Strings() {}

    /** Quotes input for a message: shortened, and with no control characters. */
    static String quote(String value) {
        StringBuilder out = new StringBuilder("'");
        int i = 0;
        for (; i < value.length() && (i < QUOTED_LENGTH || Character.isLowSurrogate(value.charAt(i))); i++) {
            out.append(Character.isISOControl(value.charAt(i)) ? ' ' : value.charAt(i));
        }
        return out.append(i < value.length() ? "...'" : "'").toString();
    }

    /** Returns the value of up to nine digits, or -1 for anything else. */
    static int number(String text) {
        if (text.isEmpty() || text.length() > 9) {
            return -1;
        }
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return -1;
            }
        }
        return Integer.parseInt(text);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isAsciiLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean hasCharIn(String text, int first, int last) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= first && text.charAt(i) <= last) {
                return true;
            }
        }
        return false;
    }

    static boolean hasLowerCase(String text) {
        return !text.toUpperCase(Locale.ROOT).equals(text);
    }

    /** Tells whether a text has Chinese, Japanese or Korean characters. */
    static boolean hasCjk(String text) {
        return hasCharIn(text, 0x2e80, 0xd7ff) || hasCharIn(text, 0xff00, 0xffef);
    }

    /** Tells whether a value survives between tabs: it is not empty, and its only blanks are spaces inside it. */
    static boolean fitsCell(String value) {
        return !value.isEmpty()
                && !Blanks.is(value.charAt(0))
                && !Blanks.is(value.charAt(value.length() - 1))
                && !hasCharIn(value, '\t', '\r')
                && value.indexOf(0) < 0;
    }

    /** Tells whether a value survives between blanks. */
    static boolean fitsToken(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (Blanks.is(value.charAt(i)) || value.charAt(i) == 0) {
                return false;
            }
        }
        return !value.isEmpty();
    }

    /** Appends a probability with four decimals, whatever the locale. */
    static StringBuilder appendConfidence(StringBuilder out, double probability) {
        int scaled = (int) Math.round(Math.max(0, Math.min(1, probability)) * 10_000);
        out.append(scaled / 10_000).append('.');
        for (int unit = 1_000; unit > 0; unit /= 10) {
            out.append((char) ('0' + scaled / unit % 10));
        }
        return out;
    }

    static boolean isConfidence(String text) {
        return text.length() == CONFIDENCE_LENGTH
                && (text.startsWith("0.") || text.startsWith("1."))
                && number(text.substring(2)) >= 0;
    }

    /** Appends the comment lines that introduce one of several taggings. */
    static void appendRankComments(StringBuilder out, Scores scores) {
        if (scores.rank() > 0) {
            out.append("# rank = ").append(scores.rank()).append('\n');
            out.append("# probability = ").append(scores.probability()).append('\n');
        }
    }

    /** Returns the names of a sentence's layers, without the one that its tags are. */
    static List<String> furtherLayers(Sentence sentence) {
        if (!sentence.hasOtherLayers()) {
            return List.of();
        }
        List<String> names = new ArrayList<>(sentence.layerNames());
        names.remove(sentence.tagLayer());
        return names;
    }

    /** Tells whether the next word follows this one without a blank. */
    static boolean touchesNext(Sentence sentence, int index) {
        return sentence.hasOffsets() && index + 1 < sentence.size() && sentence.end(index) == sentence.start(index + 1);
    }

    /** Appends the words, with a space wherever the offsets do not show that there was none. */
    static StringBuilder appendText(StringBuilder out, Sentence sentence) {
        return appendText(out, sentence, 0, sentence.size());
    }

    static StringBuilder appendText(StringBuilder out, Sentence sentence, int start, int end) {
        int next = start;
        for (Multiword token : sentence.multiwords()) {
            if (token.start() >= start && token.end() <= end) {
                appendWords(out, sentence, next, token.start(), end).append(token.text());
                next = token.end();
                out.append(next < end && !touchesNext(sentence, next - 1) ? " " : "");
            }
        }
        return appendWords(out, sentence, next, end, end);
    }

    private static StringBuilder appendWords(StringBuilder out, Sentence sentence, int start, int end, int textEnd) {
        for (int i = start; i < end; i++) {
            out.append(sentence.word(i));
            if (i + 1 < textEnd && !touchesNext(sentence, i)) {
                out.append(' ');
            }
        }
        return out;
    }

    /** Puts the text from an index on into Unicode's normal form C, which CoNLL-U demands. */
    static void compose(StringBuilder out, int from) {
        for (int i = from; i < out.length(); i++) {
            if (out.charAt(i) >= FIRST_COMBINING) {
                out.replace(from, out.length(), Normalizer.normalize(out.substring(from), Normalizer.Form.NFC));
                return;
            }
        }
    }
}
