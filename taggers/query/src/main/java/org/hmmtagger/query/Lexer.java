package org.hmmtagger.query;

import org.hmmtagger.core.internal.Spelling;

/** Reads the signs, names and quoted values of a pattern, and passes over the blanks after each. */
final class Lexer {
    /** Word processors and Chinese keyboards give curly quotes. */
    private static final String OPENING_QUOTES = "\"'“‘";

    private static final String CLOSING_QUOTES = "\"'”’";

    private final String text;
    private int at;

    Lexer(String text) {
        this.text = text;
        advance(0);
    }

    int index() {
        return at;
    }

    boolean hasEnded() {
        return at == text.length();
    }

    boolean seesOneOf(String characters) {
        return !hasEnded() && characters.indexOf(text.charAt(at)) >= 0;
    }

    boolean seesQuote() {
        return seesOneOf(OPENING_QUOTES);
    }

    boolean take(String sign) {
        boolean found = text.startsWith(sign, at);
        advance(found ? sign.length() : 0);
        return found;
    }

    /** Returns the letters and digits that come next, which may be none, and stays before them. */
    String peekName() {
        int end = at;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return text.substring(at, end);
    }

    boolean takeName(String name) {
        return peekName().equals(name) && take(name);
    }

    /** Returns what stands between the quotes that come next. Backslashes stay, except before the closing quote. */
    String quoted() {
        char close = CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(text.charAt(at)));
        StringBuilder value = new StringBuilder();
        for (int i = at + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == close) {
                advance(i + 1 - at);
                return value.toString();
            } else if (c == '\\' && i + 1 < text.length()) {
                value.append(text.charAt(++i) == close ? "" : "\\").append(text.charAt(i));
            } else {
                value.append(c);
            }
        }
        throw fault("this quote is never closed");
    }

    QueryException fault(String cause) {
        return fault(at, cause);
    }

    QueryException fault(int index, String cause) {
        return new QueryException(text, index, cause);
    }

    private void advance(int count) {
        at += count;
        while (at < text.length() && Spelling.isBlank(text.charAt(at))) {
            at++;
        }
    }
}
