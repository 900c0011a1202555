package org.hmmtagger.core.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.Vocabulary;

/** Cuts lines into symbols, and names states. */
public final class Symbols {
    private Symbols() {}

    /** Splits at any white space, including no-break and ideographic spaces. */
    public static List<String> split(String line) {
        List<String> symbols = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || isBlank(line.charAt(i))) {
                if (i > start) {
                    symbols.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        return symbols;
    }

    /** Takes each character that is not blank as a symbol. */
    public static List<String> characters(String line) {
        return line.codePoints()
                .filter(c -> !isBlank(c))
                .mapToObj(Character::toString)
                .toList();
    }

    /** Returns the name as the vocabulary spells it, if they differ only in how accents are composed. */
    public static String spelledAsIn(Vocabulary names, String name) {
        if (names.id(name) >= 0) {
            return name;
        }
        for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
            String other = Normalizer.normalize(name, form);
            if (names.id(other) >= 0) {
                return other;
            }
        }
        return name;
    }

    /** Returns S1, S2 and so on. */
    public static Vocabulary numberedStates(int count) {
        return Vocabulary.of(
                IntStream.rangeClosed(1, count).mapToObj(i -> "S" + i).toList());
    }

    /** Tells whether a character stands between symbols. */
    public static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
    }
}
