package org.hmmtagger.query;

import com.google.re2j.Pattern;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.internal.Spelling;

/**
 * A quoted value with its flags, compiled.
 *
 * @param literals the plain strings that it lists, if it is no more than that
 * @param size that of its regular expression, or 0 if it needs none
 */
record Value(String text, List<String> literals, Predicate<String> test, long size) {
    static final char IGNORE_CASE = 'c';
    static final char IGNORE_ACCENTS = 'd';
    static final char LITERAL = 'l';

    private static final char FIRST_ACCENT = 0x300;
    private static final String SPECIAL = "\\.+*?()[]{}^$";

    /** Compiles a value, or throws {@link com.google.re2j.PatternSyntaxException}. */
    static Value of(String text, String flags) {
        boolean anyCase = flags.indexOf(IGNORE_CASE) >= 0;
        UnaryOperator<String> plain =
                flags.indexOf(IGNORE_ACCENTS) >= 0 ? Value::withoutAccents : UnaryOperator.identity();
        List<String> literals = flags.indexOf(LITERAL) >= 0 ? List.of(unescaped(text)) : alternatives(text);
        if (!literals.isEmpty()) {
            UnaryOperator<String> key =
                    anyCase ? word -> Spelling.fold(plain.apply(word)) : word -> composed(plain.apply(word));
            Set<String> keys = new HashSet<>();
            literals.forEach(literal -> keys.add(key.apply(literal)));
            return new Value(text, literals, word -> keys.contains(key.apply(word)), 0);
        }
        Regex regex = Regex.of(composed(plain.apply(text)), anyCase);
        Pattern pattern = regex.pattern();
        Predicate<String> test = word -> {
            String spelled = plain.apply(word);
            String normal = anyCase ? Spelling.normalize(spelled) : composed(spelled);
            return pattern.matches(spelled) || (!normal.equals(spelled) && pattern.matches(normal));
        };
        return new Value(text, literals, test, regex.size());
    }

    private static List<String> alternatives(String text) {
        return text.chars().anyMatch(c -> SPECIAL.indexOf(c) >= 0) ? List.of() : List.of(text.split("\\|", -1));
    }

    private static String unescaped(String text) {
        return text.replace("\\\\", "\\");
    }

    private static String withoutAccents(String word) {
        StringBuilder bare = new StringBuilder();
        for (char c : Normalizer.normalize(word, Normalizer.Form.NFD).toCharArray()) {
            // The marks of other blocks are vowels or voicing, and make another word.
            if (!Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(c))) {
                bare.append(c);
            }
        }
        return composed(bare.toString());
    }

    /** Some systems save an accent apart from its letter, and nobody can see which a file has. */
    private static String composed(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(word, Normalizer.Form.NFC);
            }
        }
        return word;
    }
}
