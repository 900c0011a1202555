package org.hmmtagger.query;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;

/** Makes a regular expression ready for RE2/J, whose classes know only ASCII and which sets no limit of its own. */
final class Regex {
    /** In characters, with each counted repetition written out. */
    static final int LARGEST = 2_000;

    private static final String WORD_CHARACTERS = "\\pL\\pM\\pN_";

    /** A class cannot hold a negated one. RE2/J's tables lack the newer emoji. */
    private static final String OTHER_CHARACTERS =
            "\\pS\\pZ\\pC\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}\\x{1F000}-\\x{1FAFF}";

    /** What stands inside a class for its members of every script. */
    private static final Map<String, String> MEMBERS = Map.of(
            "\\w", WORD_CHARACTERS,
            "\\W", OTHER_CHARACTERS,
            "\\d", "\\p{Nd}",
            "\\D", "\\P{Nd}",
            "[:alpha:]", "\\pL\\pM",
            "[:alnum:]", "\\pL\\pM\\pN",
            "[:digit:]", "\\p{Nd}",
            "[:upper:]", "\\p{Lu}",
            "[:lower:]", "\\p{Ll}",
            "[:punct:]", "[:punct:]\\pP");

    // RE2/J 1.8 never finishes folding the case of these old Cyrillic letters, alone or inside a range.
    private static final int FIRST_UNFOLDABLE = 0x1C80;
    private static final int LAST_UNFOLDABLE = 0x1C88;

    private static final java.util.regex.Pattern PIECE = java.util.regex.Pattern.compile("""
            (?sx) \\\\Q.*?(?:\\\\E|\\z) | \\\\x\\{0*(?<hex>\\p{XDigit}{1,6})} | \\\\u(?<unit>\\p{XDigit}{4})
            | \\\\[pP]\\{\\^?\\w*} | \\\\. | \\[:\\^?\\w+:] | \\{(?<least>\\d{1,9})(?:,(?<most>\\d{1,9})?)?} | .""");
    private static final java.util.regex.Pattern CASE_FLAG = java.util.regex.Pattern.compile("\\(\\?[a-zA-Z]*i");

    private final boolean anyCase;
    private final boolean folds;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Long> outerSizes = new ArrayDeque<>();
    private long size;
    private long lastSize;

    /** Where the members of the open class start in the output, or -1. */
    private int classStart = -1;

    private int previous;
    private int beforePrevious;

    private Regex(boolean anyCase, boolean folds) {
        this.anyCase = anyCase;
        this.folds = folds;
    }

    static Regex of(String source, boolean anyCase) {
        Regex regex = new Regex(anyCase, anyCase || CASE_FLAG.matcher(source).find());
        for (Matcher piece = PIECE.matcher(source); piece.find(); ) {
            regex.add(piece);
        }
        return regex;
    }

    long size() {
        return size;
    }

    Pattern pattern() {
        return Pattern.compile(out.toString(), Pattern.DOTALL | (anyCase ? Pattern.CASE_INSENSITIVE : 0));
    }

    private void add(Matcher piece) {
        String text = piece.group();
        String hex = piece.group("hex") != null ? piece.group("hex") : piece.group("unit");
        int character = hex != null ? Integer.parseInt(hex, 16) : text.codePointBefore(text.length());
        if (folds && (isUnfoldable(character) || text.chars().anyMatch(Regex::isUnfoldable))) {
            throw new PatternSyntaxException("the case of the letters U+1C80 to U+1C88 cannot be ignored");
        }
        String written = hex == null ? text : "\\x{" + hex + "}";
        if (classStart >= 0) {
            addToClass(written, character);
        } else {
            count(piece);
            out.append(
                    switch (text) {
                        case "\\w" -> "[" + WORD_CHARACTERS + "]";
                        case "\\W" -> "[^" + WORD_CHARACTERS + "]";
                        case "\\d", "\\D" -> MEMBERS.get(text);
                        default -> written;
                    });
            // Outside a class, [:a:] is a whole one.
            classStart = text.equals("[") ? out.length() : -1;
        }
        beforePrevious = previous;
        previous = character;
    }

    private void addToClass(String text, int character) {
        boolean isFirst = out.length() == classStart || (out.length() == classStart + 1 && previous == '^');
        if (folds && previous == '-' && beforePrevious < FIRST_UNFOLDABLE && character > LAST_UNFOLDABLE && isRange()) {
            out.append("\\x{1C7F}\\x{1C89}-");
        }
        boolean isCased = anyCase && (text.equals("[:upper:]") || text.equals("[:lower:]"));
        out.append(isCased ? "\\p{Lu}\\p{Ll}" : MEMBERS.getOrDefault(text, text));
        classStart = text.equals("]") && !isFirst ? -1 : classStart;
    }

    /** A hyphen that opens its class or is escaped stands for itself. */
    private boolean isRange() {
        String members = out.substring(classStart, out.length() - 1);
        return !members.isEmpty() && !members.equals("^") && (beforePrevious == '\\' || !members.endsWith("\\"));
    }

    private void count(Matcher piece) {
        String text = piece.group();
        if (text.equals("(")) {
            outerSizes.push(size++);
        } else if (text.equals(")") && !outerSizes.isEmpty()) {
            lastSize = size - outerSizes.pop();
        } else if (piece.group("least") != null) {
            long times = Math.max(1, Long.parseLong(piece.group(piece.group("most") == null ? "least" : "most")));
            size += lastSize * (times - 1);
            lastSize *= times;
        } else {
            lastSize = text.startsWith("\\Q") ? text.length() : 1;
            size += lastSize;
        }
        if (size > LARGEST) {
            throw new PatternSyntaxException("with its repetitions it is larger than the limit of " + LARGEST);
        }
    }

    private static boolean isUnfoldable(int character) {
        return character >= FIRST_UNFOLDABLE && character <= LAST_UNFOLDABLE;
    }
}
