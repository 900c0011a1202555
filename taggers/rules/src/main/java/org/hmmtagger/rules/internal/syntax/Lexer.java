package org.hmmtagger.rules.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.internal.Spelling;

/** Cuts a line of a rule file into tokens, and spells words and tags so that they read back the same. */
final class Lexer {
    static final Set<String> KEYWORDS = Set.of(
            "select", "remove", "change", "set", "tags", "to", "if", "and", "or", "not", "can", "likely", "only", "any",
            "barrier");

    private final String source;
    private final String text;
    private final int line;
    private int at;
    private int column = 1;

    private Lexer(String source, String text, int line) {
        this.source = source;
        this.text = text;
        this.line = line;
    }

    /** Returns the tokens before any comment, and then one of type END. */
    static List<Token> tokens(String source, String text, int line) {
        Lexer lexer = new Lexer(source, text, line);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.type() != Token.Type.END);
        return tokens;
    }

    static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    static String spellTag(String tag) {
        boolean bare = !tag.isEmpty() && !KEYWORDS.contains(tag) && "#@<".indexOf(tag.charAt(0)) < 0;
        for (int i = 0; bare && i < tag.length(); i++) {
            bare = !endsBareToken(tag.charAt(i));
        }
        return bare ? tag : "tag:" + quote(tag);
    }

    private static boolean endsBareToken(char c) {
        return Spelling.isBlank(c) || c == '|' || c == '"' || c == '“';
    }

    private Token next() {
        while (at < text.length() && Spelling.isBlank(text.charAt(at))) {
            take();
        }
        int startColumn = column;
        if (at == text.length() || text.charAt(at) == '#') {
            return new Token(Token.Type.END, "", "", line, startColumn);
        }
        if (text.charAt(at) == '|') {
            take();
            return new Token(Token.Type.BAR, "", "|", line, startColumn);
        }
        int start = at;
        while (at < text.length() && !endsBareToken(text.charAt(at))) {
            take();
        }
        Token bare = new Token(Token.Type.BARE, "", text.substring(start, at), line, startColumn);
        boolean quoteFollows = at < text.length() && (text.charAt(at) == '"' || text.charAt(at) == '“');
        if (quoteFollows && (at == start || bare.text().endsWith(":"))) {
            String label = at == start ? "" : text.substring(start, at - 1);
            return new Token(Token.Type.QUOTED, label, quoted(bare), line, startColumn);
        }
        return bare;
    }

    private String quoted(Token start) {
        // Word processors and Chinese keyboards give curly quotes.
        char close = take() == '“' ? '”' : '"';
        StringBuilder value = new StringBuilder();
        while (at < text.length()) {
            char c = take();
            if (c == close) {
                return value.toString();
            }
            if (c == '\\' && at < text.length()) {
                char escaped = take();
                switch (escaped) {
                    case 'n' -> value.append('\n');
                    case 'r' -> value.append('\r');
                    case '\\', '"' -> value.append(escaped);
                    default -> value.append(c).append(escaped);
                }
            } else {
                value.append(c);
            }
        }
        throw start.fault(source, "the quotation is never closed");
    }

    private char take() {
        char c = text.charAt(at++);
        column += Character.isLowSurrogate(c) ? 0 : 1;
        return c;
    }
}
