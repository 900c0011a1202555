package org.hmmtagger.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** What separates words: white space, including the no-break and ideographic spaces that editors slip in. */
public final class Blanks {
    private Blanks() {}

    public static boolean is(char c) {
        if (c > ' ' && c < 0x85) {
            return false;
        }
        return c == ' ' || (c <= 0x3000 && (c == 0x85 || Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    public static boolean occurIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (is(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first index from {@code start} that holds no blank, or {@code end}. */
    public static int skip(char[] chars, int start, int end) {
        int i = start;
        while (i < end && is(chars[i])) {
            i++;
        }
        return i;
    }

    /** Returns the first index from {@code start} that holds a blank, or {@code end}. */
    public static int find(char[] chars, int start, int end) {
        int i = start;
        while (i < end && !is(chars[i])) {
            i++;
        }
        return i;
    }

    /** Returns {@code end} moved back over any blanks. */
    public static int trimEnd(char[] chars, int start, int end) {
        int i = end;
        while (i > start && is(chars[i - 1])) {
            i--;
        }
        return i;
    }

    public static String trim(String text) {
        char[] chars = text.toCharArray();
        int start = skip(chars, 0, chars.length);
        return text.substring(start, trimEnd(chars, start, chars.length));
    }

    /** Returns the first {@code limit} words of a text. */
    public static List<String> split(String text, int limit) {
        char[] chars = text.toCharArray();
        List<String> words = new ArrayList<>();
        int start = skip(chars, 0, chars.length);
        while (start < chars.length && words.size() < limit) {
            int end = find(chars, start, chars.length);
            words.add(text.substring(start, end));
            start = skip(chars, end, chars.length);
        }
        return words;
    }
}
