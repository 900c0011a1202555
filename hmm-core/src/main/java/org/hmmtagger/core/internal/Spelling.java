package org.hmmtagger.core.internal;

import java.text.Normalizer;
import java.util.Locale;

/** Brings spellings that mean the same to one form. */
public final class Spelling {
    private Spelling() {}

    /** Composes accents, straightens quotes and narrows full-width letters and digits. */
    public static String normalize(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80) {
                char[] chars = Normalizer.normalize(word, Normalizer.Form.NFC).toCharArray();
                for (int j = 0; j < chars.length; j++) {
                    chars[j] = plain(chars[j]);
                }
                return new String(chars);
            }
        }
        return word;
    }

    /** Normalizes and lower-cases. */
    public static String fold(String word) {
        return normalize(word.toLowerCase(Locale.ROOT));
    }

    /** Tells whether a character separates words; no-break and ideographic spaces do. */
    public static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }

    private static char plain(char c) {
        return switch (c) {
            case '‘', '’' -> '\'';
            case '“', '”' -> '"';
            default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
        };
    }
}
