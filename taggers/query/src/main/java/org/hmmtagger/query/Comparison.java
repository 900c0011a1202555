package org.hmmtagger.query;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One attribute and one value of a {@link Query}, as in {@code upos="NOUN"}, apart from any negation. */
public final class Comparison {
    private static final int LONGEST_REMEMBERED = 64;
    private static final int SLOTS = 1 << 12;

    private final String attribute;
    private final String value;
    private final List<String> literals;
    private final boolean byPart;
    private final Predicate<String> test;

    // Words and tags repeat, and a look-up is much quicker than a regular expression. Threads may race for a slot:
    // strings are immutable, and either table only ever holds a true answer.
    private final @Nullable String[] accepted = new String[SLOTS];
    private final @Nullable String[] refused = new String[SLOTS];

    Comparison(String attribute, Value value, boolean byPart) {
        this.attribute = attribute;
        this.value = value.text();
        this.literals = value.literals();
        this.byPart = byPart;
        this.test = value.test();
    }

    /** Returns {@link Query#WORD}, {@link Query#TAG} or the name of a layer. */
    public String attribute() {
        return attribute;
    }

    /** Returns what stands between the quotes. */
    public String value() {
        return value;
    }

    /** Returns the plain strings that the value lists, as in {@code "NN|NNS"}; none if it is any other regular expression. */
    public List<String> literals() {
        return literals;
    }

    /** Tells whether a word with this value of the attribute matches. */
    public boolean matches(String candidate) {
        if (candidate.length() > LONGEST_REMEMBERED) {
            return evaluate(candidate);
        }
        int hash = candidate.hashCode();
        int slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
        if (candidate.equals(refused[slot])) {
            return false;
        } else if (candidate.equals(accepted[slot])) {
            return true;
        }
        boolean matches = evaluate(candidate);
        (matches ? accepted : refused)[slot] = candidate;
        return matches;
    }

    private boolean evaluate(String candidate) {
        if (!byPart) {
            return test.test(candidate);
        }
        for (String part : candidate.split("\\|", -1)) {
            if (test.test(part)) {
                return true;
            }
        }
        return false;
    }
}
