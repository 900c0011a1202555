package org.hmmtagger.io.internal.format;

import org.hmmtagger.io.internal.text.Blanks;

/**
 * The characters that mean something in a format: controls, blanks and some symbols. If a written sentence holds only
 * those that its printer put there, no word needs care. One pass over it is much faster than a loop for each word.
 */
final class Delimiters {
    private final byte[] latin = new byte[256];

    Delimiters(String symbols) {
        for (char c = 0; c < latin.length; c++) {
            latin[c] = (byte) (c < ' ' || Blanks.is(c) || symbols.indexOf(c) >= 0 ? 1 : 0);
        }
    }

    int count(StringBuilder text, int from) {
        int count = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            count += c < 256 ? latin[c] : Blanks.is(c) ? 1 : 0;
        }
        return count;
    }
}
