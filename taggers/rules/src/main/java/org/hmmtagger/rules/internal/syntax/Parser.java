package org.hmmtagger.rules.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.Spelling;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.rules.internal.syntax.Grammar.Statement;
import org.hmmtagger.rules.internal.syntax.Grammar.TagUse;
import org.hmmtagger.rules.internal.syntax.Pattern.Mode;
import org.hmmtagger.rules.internal.syntax.Rule.Action;

/**
 * Reads the rule language by recursive descent.
 *
 * <pre>
 * statement = "tags" tag+ | "set" name "=" items
 *           | ("select" | "remove") items context? | "change" (items | "any") "to" tag context?
 * context   = "if" condition ("and" condition)*
 * condition = "not"? place pattern ("barrier" "not"? pattern)?
 * pattern   = ("can" | "likely" | "only")? items
 * items     = item ("|" item)*
 * </pre>
 */
final class Parser {
    private static final List<String> STATEMENTS = List.of("select", "remove", "change", "set", "tags");
    private static final List<String> LABELS = List.of("prefix", "suffix", "contains", "shape", "length", "tag");
    private static final java.util.regex.Pattern OFFSETS =
            java.util.regex.Pattern.compile("([+-]?[0-9]{1,9})(?:\\.\\.([+-]?[0-9]{1,9}))?");

    private final String source;
    private final Map<String, Pattern> sets = new TreeMap<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<TagUse> uses = new ArrayList<>();
    private final List<Token> declared = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();
    private final StringBuilder wording = new StringBuilder();
    private int at;

    Parser(String source) {
        this.source = source;
    }

    Grammar parse(String text) {
        int number = 0;
        for (String line : text.lines().toList()) {
            List<Token> more = Lexer.tokens(source, line, ++number);
            if (more.size() == 1) {
                continue;
            }
            if (!tokens.isEmpty() && continues(more.get(0))) {
                tokens.remove(tokens.size() - 1);
                wording.append(' ');
            } else {
                finishStatement();
            }
            tokens.addAll(more);
            wording.append(
                    line,
                    line.offsetByCodePoints(0, more.get(0).column() - 1),
                    line.offsetByCodePoints(0, more.get(more.size() - 1).column() - 1));
            while (Spelling.isBlank(wording.charAt(wording.length() - 1))) {
                wording.setLength(wording.length() - 1);
            }
        }
        finishStatement();
        return new Grammar(source, text, statements, uses, declared);
    }

    private boolean continues(Token first) {
        Token last = tokens.get(tokens.size() - 2);
        return joins(first) || (joins(last) && !STATEMENTS.contains(first.text()));
    }

    private static boolean joins(Token token) {
        return token.type() == Token.Type.BAR || token.is("and") || token.is("if");
    }

    private void finishStatement() {
        if (tokens.isEmpty()) {
            return;
        }
        Token first = peek();
        if (accept("tags")) {
            do {
                declared.add(tag());
            } while (peek().type() != Token.Type.END);
        } else if (accept("set")) {
            set();
        } else {
            statements.add(new Statement(rule(), first.line(), wording.toString()));
        }
        if (peek().type() != Token.Type.END) {
            throw expected(first.is("set") || peek().is("or") ? "'|' between alternatives" : "'|', 'if' or 'and'");
        }
        tokens.clear();
        wording.setLength(0);
        at = 0;
    }

    private void set() {
        Token name = peek();
        if (name.type() != Token.Type.BARE || !name.text().startsWith("@") || name.is("@")) {
            throw expected("a name that starts with @");
        }
        if (sets.containsKey(name.text())) {
            throw name.fault(source, "the set " + name.shown() + " is already defined");
        }
        at++;
        require("=");
        sets.put(name.text(), items(Mode.CURRENT));
    }

    private Rule rule() {
        if (accept("select")) {
            return new Rule(Action.SELECT, tags(), "", context());
        }
        if (accept("remove")) {
            return new Rule(Action.REMOVE, tags(), "", context());
        }
        if (!accept("change")) {
            throw peek().fault(
                            source,
                            "a line cannot start with " + peek().shown()
                                    + Suggestions.instead(peek().text(), STATEMENTS));
        }
        List<String> from = accept("any") ? List.of() : tags();
        require("to");
        Token to = tag();
        uses.add(new TagUse(to, true));
        if (peek().type() == Token.Type.BAR) {
            throw peek().fault(source, "a change gives one tag");
        }
        return new Rule(Action.CHANGE, from, to.text(), context());
    }

    private List<Condition> context() {
        List<Condition> conditions = new ArrayList<>();
        if (accept("if")) {
            do {
                conditions.add(condition());
            } while (accept("and"));
        }
        return List.copyOf(conditions);
    }

    private Condition condition() {
        boolean negated = accept("not");
        Token place = peek();
        Matcher offsets = OFFSETS.matcher(place.text().replace('−', '-').replace('–', '-'));
        int first;
        int last;
        if (place.is("left") || place.is("right")) {
            first = place.is("left") ? -1 : 1;
            last = first * Condition.REACH;
        } else if (place.type() == Token.Type.BARE && offsets.matches()) {
            first = Integer.parseInt(offsets.group(1));
            last = offsets.group(2) == null ? first : Integer.parseInt(offsets.group(2));
        } else {
            throw expected("a place such as 0, -1, +1..+3, left or right");
        }
        if (Math.max(Math.abs(first), Math.abs(last)) > Condition.REACH) {
            throw place.fault(source, "a rule sees at most " + Condition.REACH + " words to either side");
        }
        at++;
        Pattern pattern = pattern();
        if (first == last && peek().is("barrier")) {
            throw peek().fault(source, "a barrier needs left, right or a range of offsets");
        }
        if (!accept("barrier")) {
            return new Condition(negated, first, last, pattern, null, false);
        }
        boolean barrierNegated = accept("not");
        return new Condition(negated, first, last, pattern, pattern(), barrierNegated);
    }

    private Pattern pattern() {
        if (accept("can")) {
            return items(Mode.CAN);
        }
        if (accept("likely")) {
            return items(Mode.LIKELY);
        }
        return items(accept("only") ? Mode.ONLY : Mode.CURRENT);
    }

    private List<String> tags() {
        Token start = peek();
        Pattern items = items(Mode.CURRENT);
        if (!items.traits().isEmpty()) {
            Trait trait = items.traits().get(0);
            throw start.fault(source, "only tags can stand here; to test the word, write 'if 0 " + trait + "'");
        }
        return items.tags();
    }

    private Pattern items(Mode mode) {
        Set<String> tags = new LinkedHashSet<>();
        Set<Trait> traits = new LinkedHashSet<>();
        while (true) {
            item(tags, traits);
            if (peek().type() != Token.Type.BAR) {
                return new Pattern(mode, List.copyOf(tags), List.copyOf(traits));
            }
            at++;
        }
    }

    private void item(Set<String> tags, Set<Trait> traits) {
        Token token = peek();
        if (isTag(token)) {
            tags.add(token.text());
            uses.add(new TagUse(token, false));
        } else if (token.type() == Token.Type.QUOTED) {
            traits.add(quotedTrait(token));
        } else if (token.text().startsWith("<")) {
            traits.add(wordClass(token));
        } else if (token.text().startsWith("@")) {
            Pattern set = sets.get(token.text());
            if (set == null) {
                throw token.fault(
                        source,
                        "no set " + token.shown() + " is defined above"
                                + Suggestions.instead(token.text(), sets.keySet()));
            }
            tags.addAll(set.tags());
            traits.addAll(set.traits());
        } else {
            throw expected("a tag, a \"word\", a <class> or a @set");
        }
        at++;
    }

    private Trait quotedTrait(Token token) {
        String text = token.text();
        return switch (token.label()) {
            case "" -> new Trait(Trait.Kind.WORD, Spelling.fold(text));
            case "prefix" -> new Trait(Trait.Kind.PREFIX, affix(token));
            case "suffix" -> new Trait(Trait.Kind.SUFFIX, affix(token));
            case "contains" -> new Trait(Trait.Kind.CONTAINS, affix(token));
            case "shape" -> new Trait(Trait.Kind.SHAPE, text);
            case "length" -> {
                if (!text.matches("0|[1-9][0-9]*")) {
                    throw token.fault(source, "a length is a whole number, as in length:\"2\"");
                }
                yield new Trait(Trait.Kind.LENGTH, text);
            }
            default ->
                throw token.fault(source, "unknown test " + token.shown() + Suggestions.instead(token.label(), LABELS));
        };
    }

    private String affix(Token token) {
        if (token.text().isEmpty()) {
            throw token.fault(source, "there is nothing between the quotes");
        }
        return Spelling.fold(token.text());
    }

    private Trait wordClass(Token token) {
        List<String> known = new ArrayList<>();
        List<Trait> classes = new ArrayList<>(Trait.CLASSES);
        classes.add(Trait.START);
        classes.add(Trait.END);
        for (Trait trait : classes) {
            if (token.text().equals(trait.toString())) {
                return trait;
            }
            known.add(trait.toString());
        }
        throw token.fault(source, "unknown class " + token.shown() + Suggestions.instead(token.text(), known));
    }

    private Token tag() {
        if (!isTag(peek())) {
            throw expected("a tag");
        }
        return tokens.get(at++);
    }

    private static boolean isTag(Token token) {
        return token.type() == Token.Type.BARE
                ? Lexer.spellTag(token.text()).equals(token.text())
                : token.label().equals("tag");
    }

    private Token peek() {
        return tokens.get(at);
    }

    private boolean accept(String keyword) {
        boolean found = peek().is(keyword);
        at += found ? 1 : 0;
        return found;
    }

    private void require(String keyword) {
        if (!accept(keyword)) {
            throw expected("'" + keyword + "'");
        }
    }

    private BadInputException expected(String what) {
        return peek().fault(source, "expected " + what + ", not " + peek().shown());
    }
}
