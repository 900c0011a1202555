package org.hmmtagger.io.internal.format;

import java.util.HashMap;
import java.util.Map;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Lines;

/** The markup of a PKU line: an id such as {@code 19980105-04-007-004/m}, and compounds as {@code [a/ns b/n]nt}. */
final class Pku {
    static final int ID_LENGTH = 19;

    private Map<Integer, String> before = new HashMap<>();
    private Map<Integer, String> after = new HashMap<>();
    private Map<Integer, String> readings = new HashMap<>();
    private int open;

    /** What stood before the words at some indexes, between them and their tags, and after. */
    record Markup(Map<Integer, String> before, Map<Integer, String> readings, Map<Integer, String> after)
            implements Original {}

    static boolean isId(String token) {
        if (token.length() != ID_LENGTH + 2 || !token.endsWith("/m")) {
            return false;
        }
        for (int i = 0; i < ID_LENGTH; i++) {
            if ((i == 8 || i == 11 || i == 15) ? token.charAt(i) != '-' : !Strings.isDigit(token.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a token can only be PKU: an id, or a Chinese word that closes a compound. */
    static boolean isMarkup(String token) {
        return isId(token) || (closingBracket(token) > 0 && Strings.hasCjk(token));
    }

    /** Returns where the pinyin of <code>地{de5}/ui</code> starts, or -1 if the token has none. */
    static int reading(String token) {
        int brace = token.indexOf('{');
        int end = token.indexOf("}/");
        boolean found = brace > 0
                && end > brace
                && Strings.hasCjk(token.substring(0, brace))
                && token.substring(brace + 1, end).matches("([a-zü:]{1,7}[1-5]){1,12}");
        return found ? brace : -1;
    }

    /** Returns the token at a word's index without its pinyin. */
    String withoutReading(String token, int index) {
        int brace = reading(token);
        if (brace < 0) {
            return token;
        }
        int end = token.indexOf("}/") + 1;
        readings.put(index, token.substring(brace, end));
        return token.substring(0, brace) + token.substring(end);
    }

    static boolean hasBrackets(String token) {
        return opens(token) || closingBracket(token) > 0;
    }

    /** A bracket is a word in {@code [/w}, and part of one in {@code [1]/m}. */
    private static boolean opens(String token) {
        int slash = token.lastIndexOf('/');
        return token.startsWith("[") && slash > 1 && token.lastIndexOf(']', slash) < 2;
    }

    /** Returns the index of the bracket in {@code word/tag]label} or {@code word/tag]/label}, or -1. */
    private static int closingBracket(String token) {
        int bracket = token.lastIndexOf(']');
        int slash = token.lastIndexOf('/', bracket);
        if (slash < 1 || slash + 1 == bracket) {
            return -1;
        }
        int label = token.startsWith("/", bracket + 1) ? bracket + 2 : bracket + 1;
        for (int i = label; i < token.length(); i++) {
            if (!Strings.isAsciiLetter(token.charAt(i))) {
                return -1;
            }
        }
        return bracket;
    }

    /** Returns the token at a word's index without its markup; nothing is left of an id. */
    String strip(String written, int index, Lines lines) {
        if (index == 0 && isId(written)) {
            before.put(0, written + "  ");
            return "";
        }
        String token = written;
        int brackets = 0;
        for (int bracket = closingBracket(token); bracket > 0; bracket = closingBracket(token)) {
            after.put(index, written.substring(bracket));
            token = token.substring(0, bracket);
            open--;
            requireShallow(++brackets, lines);
        }
        while (opens(token)) {
            before.put(index, before.getOrDefault(index, "") + "[");
            token = token.substring(1);
            open++;
            requireShallow(++brackets, lines);
        }
        if (open < 0) {
            throw lines.error(Strings.quote(written) + " closes a compound that was not opened");
        }
        return token;
    }

    private static void requireShallow(int brackets, Lines lines) {
        if (brackets > Limits.COMPOUND_BRACKETS) {
            throw lines.error("a word has more than the limit of " + Limits.COMPOUND_BRACKETS + " compound brackets");
        }
    }

    Markup endLine(Lines lines) {
        if (open > 0) {
            throw lines.error("a compound is opened with [ but not closed on this line");
        }
        Markup markup = new Markup(before, readings, after);
        readings = new HashMap<>();
        before = new HashMap<>();
        after = new HashMap<>();
        return markup;
    }
}
