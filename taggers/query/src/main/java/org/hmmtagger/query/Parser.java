package org.hmmtagger.query;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.internal.Suggestions;

/**
 * Parses a pattern by recursive descent.
 *
 * <pre>{@code
 * pattern  = choice ["within" "s"] [";"]
 * choice   = item+ ("|" item+)*
 * item     = ("[" [any] "]" | value | "(" choice ")" | "<s>" | "</s>") ["?" | "*" | "+" | "{" bounds "}"]
 * any      = all ("|" all)*
 * all      = test ("&" test)*
 * test     = "!" test | "(" any ")" | attribute operator value
 * }</pre>
 */
final class Parser {
    private static final int MOST_STATES = 10_000;
    private static final int MOST_COMPARISONS = 1_000;
    private static final int DEEPEST = 100;
    private static final int LARGEST_REGEXES = 5 * Regex.LARGEST;

    private static final Set<String> UNSUPPORTED =
            Set.of("within", "containing", "meet", "union", "MU", "cut", "expand");

    private final Lexer in;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<String> attributes = new ArrayList<>();
    private int depth;
    private long regexSize;
    private boolean hasWord;

    Parser(String pattern) {
        in = new Lexer(pattern);
    }

    List<Comparison> comparisons() {
        return List.copyOf(comparisons);
    }

    /** Returns the attributes in the order of their columns. */
    List<String> attributes() {
        return List.copyOf(attributes);
    }

    Node parse() {
        Node root = choice();
        if (in.takeName("within") && !(in.takeName("s") || in.take("<s/>") || in.take("<s />") || in.take("<s>"))) {
            throw in.fault("a hit is always within a sentence, and no other structure is supported");
        }
        in.take(";");
        if (!in.hasEnded()) {
            throw in.seesOneOf(")]") ? in.fault("this bracket closes nothing") : unexpected();
        } else if (!hasWord) {
            throw in.fault("the pattern has no word to match; [] is any word");
        }
        return root;
    }

    private Node choice() {
        List<Node> parts = new ArrayList<>();
        long size = 0;
        do {
            int start = in.index();
            Node part = sequence();
            parts.add(part);
            size = checked(size + part.size() + 1, start);
        } while (in.take("|"));
        return parts.size() == 1 ? parts.get(0) : new Node.Choice(parts, size);
    }

    private Node sequence() {
        List<Node> parts = new ArrayList<>();
        long size = 0;
        do {
            int start = in.index();
            Node part = repeated(atom());
            parts.add(part);
            size = checked(size + part.size(), start);
        } while (in.seesQuote() || in.seesOneOf("[(<"));
        return new Node.Sequence(parts, size);
    }

    private long checked(long size, int start) {
        if (size > MOST_STATES) {
            throw in.fault(
                    start, "with its repetitions the pattern is larger than the limit of " + MOST_STATES + " steps");
        }
        return size;
    }

    private Node atom() {
        int start = in.index();
        if (in.take("<s>")) {
            return new Node.Edge(true);
        } else if (in.take("</s>")) {
            return new Node.Edge(false);
        } else if (in.take("(")) {
            descend(start);
            Node group = choice();
            if (!in.hasEnded() && !in.seesOneOf(")")) {
                throw unexpected();
            }
            close(")", start);
            return group;
        }
        hasWord = true;
        if (in.seesQuote()) {
            return new Node.Word(compared(Query.WORD, "", false));
        } else if (!in.take("[")) {
            throw unexpected();
        }
        descend(start);
        Condition condition = in.seesOneOf("]") ? new Condition.Joined(true, List.of()) : joined(false);
        close("]", start);
        return new Node.Word(condition);
    }

    private void descend(int start) {
        if (++depth > DEEPEST) {
            throw in.fault(start, "this is nested deeper than the limit of " + DEEPEST);
        }
    }

    private void close(String bracket, int opening) {
        if (in.hasEnded()) {
            throw in.fault(opening, "this bracket is never closed");
        } else if (!in.take(bracket)) {
            throw in.fault("expected &, | or " + bracket);
        }
        depth--;
    }

    private QueryException unexpected() {
        String name = in.peekName();
        if (UNSUPPORTED.contains(name)) {
            return in.fault("'" + name + "' is not supported here");
        } else if (in.seesOneOf("<")) {
            return in.fault("the only structures are <s> and </s>");
        } else if (in.seesOneOf("?*+{")) {
            return in.fault("there is nothing here to repeat; to repeat a repetition, put it in parentheses");
        } else if (in.seesOneOf("@:")) {
            return in.fault("labels, targets and global conditions are not supported");
        } else if (in.seesOneOf("!&")) {
            return in.fault("! and & go inside square brackets, as in [word!=\"not\" & upos=\"ADV\"]");
        } else if (in.seesOneOf("［【（｜？＊＋｛")) {
            return in.fault("this sign is full-width; type it in ASCII");
        } else if (name.isEmpty()) {
            return in.fault("expected a word in quotes, a condition in square brackets, or a group");
        }
        int start = in.index();
        in.take(name);
        if (in.seesOneOf(":")) {
            return in.fault(start, "labels are not supported");
        }
        return in.fault(
                start,
                in.seesOneOf("=!") ? "a condition goes in square brackets, as in [lemma=\"time\"]" : needsQuotes(name));
    }

    private static String needsQuotes(String name) {
        return "write \"" + Suggestions.clip(name)
                + "\" in quotes; in a shell, put single quotes around the whole pattern";
    }

    private Node repeated(Node atom) {
        int start = in.index();
        if (in.take("?")) {
            return new Node.Repeat(atom, 0, 1);
        } else if (in.take("*")) {
            return new Node.Repeat(atom, 0, Node.Repeat.UNBOUNDED);
        } else if (in.take("+")) {
            return new Node.Repeat(atom, 1, Node.Repeat.UNBOUNDED);
        } else if (!in.take("{")) {
            return atom;
        }
        int least = in.seesOneOf(",") ? 0 : number();
        int most = !in.take(",") ? least : in.seesOneOf("}") ? Node.Repeat.UNBOUNDED : number();
        if (!in.take("}")) {
            throw in.fault("expected }");
        } else if (most != Node.Repeat.UNBOUNDED && most < least) {
            throw in.fault(start, "the least number of repetitions is more than the most");
        }
        return new Node.Repeat(atom, least, most);
    }

    private int number() {
        String digits = in.peekName();
        if (!digits.matches("[0-9]+")) {
            throw in.fault("expected a number of repetitions");
        }
        in.take(digits);
        return digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
    }

    private Condition joined(boolean all) {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(all ? test() : joined(true));
        } while (in.take(all ? "&" : "|"));
        return parts.size() == 1 ? parts.get(0) : new Condition.Joined(all, parts);
    }

    private Condition test() {
        int start = in.index();
        if (in.take("!")) {
            descend(start);
            Condition negated = test();
            depth--;
            return new Condition.Not(negated);
        } else if (in.take("(")) {
            descend(start);
            Condition group = joined(false);
            close(")", start);
            return group;
        }
        String attribute = attribute();
        boolean negated = in.take("!") || in.takeName("not");
        Condition condition;
        if (in.takeName("contains")) {
            condition = compared(attribute, "", true);
        } else if (in.take("==")) {
            condition = compared(attribute, String.valueOf(Value.LITERAL), false);
        } else if (in.take("=")) {
            condition = compared(attribute, "", false);
        } else {
            throw in.fault("expected =, != or contains");
        }
        return negated ? new Condition.Not(condition) : condition;
    }

    private String attribute() {
        String name = in.peekName();
        if (name.isEmpty()) {
            throw in.fault("expected an attribute: " + String.join(", ", Query.ATTRIBUTES));
        } else if (name.equals("lc") || name.equals("lemma_lc")) {
            throw in.fault("to ignore case, write " + (name.equals("lc") ? "word" : "lemma") + "=\"...\"%c");
        } else if (!Query.ATTRIBUTES.contains(name)) {
            throw in.fault(
                    "unknown attribute '" + Suggestions.clip(name) + "'" + Suggestions.instead(name, Query.ATTRIBUTES));
        }
        in.take(name);
        return name.equals("pos") ? Query.TAG : name;
    }

    private Condition compared(String attribute, String impliedFlags, boolean byPart) {
        int start = in.index();
        if (!in.seesQuote()) {
            throw in.fault(in.peekName().isEmpty() ? "expected a value in quotes" : needsQuotes(in.peekName()));
        } else if (comparisons.size() == MOST_COMPARISONS) {
            throw in.fault("the pattern has more than the limit of " + MOST_COMPARISONS
                    + " values; one value can list many words, as in \"cat|dog\"");
        }
        String text = in.quoted();
        if (text.isEmpty() && in.seesQuote()) {
            throw in.fault(start, "a quote inside a value takes a backslash, as in \"\\\"\"");
        }
        Value value = value(text, impliedFlags + flags(), start);
        regexSize += value.size();
        if (regexSize > LARGEST_REGEXES) {
            throw in.fault(start, "the regular expressions together are larger than the limit of " + LARGEST_REGEXES);
        }
        if (!attributes.contains(attribute)) {
            attributes.add(attribute);
        }
        Comparison comparison = new Comparison(attribute, value, byPart);
        comparisons.add(comparison);
        return new Condition.Compared(attributes.indexOf(attribute), comparison);
    }

    private Value value(String text, String flags, int start) {
        try {
            return Value.of(text, flags);
        } catch (PatternSyntaxException e) {
            // RE2/J may quote the expression as it was rewritten.
            int at = e.getPattern().isEmpty() ? -1 : text.indexOf(e.getPattern());
            String piece = at < 0 ? "" : " '" + Suggestions.clip(e.getPattern()) + "'";
            QueryException fault = in.fault(
                    start + 1 + Math.max(0, at), "bad regular expression: " + e.getDescription() + piece + hint(text));
            fault.initCause(e);
            throw fault;
        }
    }

    private static String hint(String regex) {
        if (regex.matches("(?s)\\*\\pL.*")) {
            return "; any characters are .*, as in \"." + Suggestions.clip(regex) + "\"";
        }
        return regex.length() <= 3 ? "; for the characters themselves, write \"" + regex + "\"%l" : "";
    }

    private String flags() {
        if (!in.take("%")) {
            return "";
        }
        String flags = in.peekName();
        if (!flags.matches("[cdl]+")) {
            throw in.fault("the flags are %c to ignore case, %d to ignore accents and %l for a literal value");
        }
        in.take(flags);
        return flags;
    }
}
