package org.hmmtagger.text;

/** Reads the full-width forms of ASCII characters as ASCII. Every character keeps its place. */
final class Widths {
    private Widths() {}

    static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    static String narrow(String text) {
        for (int first = 0; first < text.length(); first++) {
            if (narrow(text.charAt(first)) != text.charAt(first)) {
                char[] chars = text.toCharArray();
                for (int i = first; i < chars.length; i++) {
                    chars[i] = narrow(chars[i]);
                }
                return new String(chars);
            }
        }
        return text;
    }
}
