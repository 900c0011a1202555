package org.hmmtagger.treebank.internal.linear;

import java.text.Normalizer;

/** The normal form of a word, and the keys that features read from it. Saved models depend on all of it. */
public final class Spelling {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';
    private static final int LONGEST_SHAPE = 6;

    private Spelling() {}

    /** Returns a word with its accents composed. */
    public static String composed(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (isAccent(word.charAt(i))) {
                return Normalizer.normalize(word, Normalizer.Form.NFC);
            }
        }
        return word;
    }

    public static boolean isAccent(char c) {
        return c >= 0x300 && (c <= 0x36F || c == 0x3099 || c == 0x309A);
    }

    /** Returns a word of the same length in small letters, with straight apostrophes. */
    public static String lower(String word) {
        char[] chars = null;
        for (int i = 0; i < word.length(); i++) {
            char c = lower(word.charAt(i));
            if (c != word.charAt(i)) {
                chars = chars == null ? word.toCharArray() : chars;
                chars[i] = c;
            }
        }
        return chars == null ? word : new String(chars);
    }

    private static char lower(char c) {
        return c == '’' ? '\'' : Character.toLowerCase(c);
    }

    /** Returns a character as features read it: small, of half width, and 0 if it is a digit. */
    public static char folded(char c) {
        char narrow = c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_SHIFT) : c;
        return Character.isDigit(narrow) ? '0' : lower(narrow);
    }

    public static int key(String text, int start, int end) {
        int key = 0;
        for (int i = start; i < end; i++) {
            key = Keys.of(key, folded(text.charAt(i)));
        }
        return key;
    }

    public static int key(String word) {
        return key(word, 0, word.length());
    }

    public static int prefix(String word, int length) {
        return key(word, 0, Math.min(word.length(), length));
    }

    public static int suffix(String word, int length) {
        return key(word, Math.max(0, word.length() - length), word.length());
    }

    /** Returns the key of the kinds of the characters with runs shortened to one, as "XxXx-0" for "McCoy-2". */
    public static int shape(String text, int start, int end) {
        int key = 0;
        int previous = -1;
        for (int i = start, runs = 0; i < end && runs < LONGEST_SHAPE; i++) {
            char c = text.charAt(i);
            int kind = c < 0x80 && !Character.isLetterOrDigit(c) ? 0x80 + c : Character.getType(c);
            if (kind != previous && !isAccent(c)) {
                key = Keys.of(key, kind);
                previous = kind;
                runs++;
            }
        }
        return key;
    }

    public static int shape(String word) {
        return shape(word, 0, word.length());
    }
}
