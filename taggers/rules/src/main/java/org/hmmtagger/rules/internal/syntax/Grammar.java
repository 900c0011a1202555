package org.hmmtagger.rules.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Suggestions;

/** A parsed rule file. Immutable. */
public final class Grammar {
    /** A rule, where it starts, and its wording without comments. */
    public record Statement(Rule rule, int line, String text) {}

    /** A place where a tag is named; a tag that a change gives must exist, even if it is declared. */
    record TagUse(Token token, boolean given) {}

    private final String source;
    private final String text;
    private final List<Statement> statements;
    private final List<TagUse> uses;
    private final List<Token> declared;

    Grammar(String source, String text, List<Statement> statements, List<TagUse> uses, List<Token> declared) {
        this.source = source;
        this.text = text;
        this.statements = List.copyOf(statements);
        this.uses = List.copyOf(uses);
        this.declared = List.copyOf(declared);
    }

    /** Parses rules; {@code source} names them in messages. */
    public static Grammar parse(String text, String source) {
        return new Parser(source).parse(text);
    }

    public String source() {
        return source;
    }

    public String text() {
        return text;
    }

    public List<Statement> statements() {
        return statements;
    }

    /** Refuses rules that name a tag which is neither in the tag set nor declared by a {@code tags} line. */
    public void checkAgainst(Vocabulary tagSet) {
        Set<String> allowed = new TreeSet<>();
        declared.forEach(token -> allowed.add(token.text()));
        long shared = allowed.stream().filter(tag -> tagSet.id(tag) >= 0).count();
        if (2 * shared < Math.min(allowed.size(), tagSet.size())) {
            throw declared.get(0)
                    .fault(
                            source,
                            "these rules are for the tags " + Suggestions.list(allowed) + ", but the tagger has "
                                    + Suggestions.list(tagSet.names()));
        }
        allowed.addAll(tagSet.names());
        for (TagUse use : uses) {
            String tag = use.token().text();
            if (use.given() ? tagSet.id(tag) < 0 : !allowed.contains(tag)) {
                String hint = tag.chars().anyMatch(c -> Character.isLetter(c) && !Character.isUpperCase(c))
                        ? " (a word needs double quotes)"
                        : "";
                throw use.token()
                        .fault(
                                source,
                                "unknown tag " + use.token().shown() + hint
                                        + Suggestions.instead(tag, use.given() ? tagSet.names() : allowed));
            }
        }
    }
}
