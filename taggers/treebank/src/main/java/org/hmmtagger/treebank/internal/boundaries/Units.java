package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.treebank.internal.linear.Spelling;

/**
 * A paragraph as the pieces that are never cut: a run of digits or of one script's letters, a web or mail address, or any
 * other character, each with its modifiers. In a script without spaces each letter is a unit. Reading outside them gives 0.
 */
final class Units {
    static final int TOUCHING = 0;
    static final int ONE_SPACE = 1;
    static final int APART = 2;

    private static final Pattern ADDRESS = Pattern.compile("(?:[a-zA-Z]{2,8}://|www\\.)[!#-;=?-~]{0,2000}[\\w/=]"
            + "|[\\w.+-]{1,64}@[a-zA-Z0-9-]{1,63}(?:\\.[a-zA-Z0-9-]{1,63}){1,8}");
    private static final int ADDRESS_KIND = 100;
    private static final int FIELDS = 6;

    final String text;
    private final IntSet unspaced;
    private final Matcher address;
    private int[] fields = new int[64 * FIELDS];
    private int size;

    /** No address starts before here, the next of the signs that each one has being too far. */
    private int nextSign = -1;

    Units(String text, IntSet unspaced) {
        this.text = text;
        this.unspaced = unspaced;
        address = ADDRESS.matcher(text);
    }

    /** Reads the paragraph at an offset, and returns where the next one starts. */
    int read(int from) {
        size = 0;
        int breaks = 0;
        int last = from;
        int at = from;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int kind = Characters.kind(c);
            if (kind == Characters.BLANK || (kind == Characters.MODIFIER && !Characters.isVisible(c))) {
                breaks += lineBreaks(at);
                at += Character.charCount(c);
            } else if (breaks > 1 && size > 0) {
                break;
            } else {
                int gap = at == last ? TOUCHING : at == last + 1 && isSpace(text.charAt(last)) ? ONE_SPACE : APART;
                boolean isAddress = c < 0x80 && Characters.isAlphanumeric(kind) && isAddress(at);
                last = isAddress ? address.end() : end(at, kind);
                add(at, last, isAddress ? ADDRESS_KIND : kind, size == 0 ? APART : gap);
                at = last;
                breaks = 0;
            }
        }
        return at;
    }

    private static boolean isSpace(char c) {
        return Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    private int lineBreaks(int at) {
        return switch (text.charAt(at)) {
            case '\n', 0x85, 0x2028 -> 1;
            case '\r' -> text.startsWith("\n", at + 1) ? 0 : 1;
            case 0x2029 -> 2;
            default -> 0;
        };
    }

    /** The pattern is tried only on a stretch without blanks that holds a sign of an address. */
    private boolean isAddress(int at) {
        if (nextSign < at) {
            nextSign = at;
            while (nextSign < text.length() && text.charAt(nextSign) > ' ' && !isSign(nextSign)) {
                nextSign++;
            }
        }
        return nextSign < text.length()
                && text.charAt(nextSign) > ' '
                && nextSign - at <= 64
                && address.region(at, text.length()).lookingAt();
    }

    private boolean isSign(int at) {
        char c = text.charAt(at);
        return c == '@' || (c == ':' && text.startsWith("//", at + 1)) || (c == '.' && text.startsWith("www", at - 3));
    }

    private int end(int start, int kind) {
        int first = text.codePointAt(start);
        boolean runs = Characters.isAlphanumeric(kind) && !unspaced.contains(kind);
        int at = start + Character.charCount(first);
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int next = Characters.kind(c);
            boolean goesOn = next == Characters.MODIFIER
                    || (next == kind && (runs || text.charAt(at - 1) == Characters.JOINER))
                    || (at == start + 2 && Characters.isHalfOfFlag(first) && Characters.isHalfOfFlag(c));
            if (!goesOn) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private void add(int start, int end, int kind, int gap) {
        if ((size + 1) * FIELDS > fields.length) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
        }
        boolean decomposed = false;
        for (int i = start + 1; i < end; i++) {
            decomposed |= Spelling.isAccent(text.charAt(i));
        }
        int at = FIELDS * size++;
        fields[at] = start;
        fields[at + 1] = end;
        fields[at + 2] = kind;
        fields[at + 3] = gap;
        fields[at + 4] = decomposed
                ? Spelling.key(Spelling.composed(text.substring(start, end)))
                : Spelling.key(text, start, end);
        int capitals =
                !Character.isUpperCase(text.charAt(start)) ? 0 : Character.isUpperCase(text.charAt(end - 1)) ? 2 : 1;
        fields[at + 5] = 3 * kind + capitals;
    }

    private int field(int unit, int field) {
        return unit < 0 || unit >= size ? 0 : fields[FIELDS * unit + field];
    }

    int size() {
        return size;
    }

    int start(int unit) {
        return field(unit, 0);
    }

    int end(int unit) {
        return field(unit, 1);
    }

    int kind(int unit) {
        return field(unit, 2);
    }

    /** Returns what stands between a unit and the one before. */
    int gap(int unit) {
        return unit >= size ? APART : field(unit, 3);
    }

    /** Returns 1 if there is a blank before a unit, and otherwise 0. */
    int spaced(int unit) {
        return Math.min(1, gap(unit));
    }

    /** Returns the key of its folded spelling. */
    int key(int unit) {
        return field(unit, 4);
    }

    /** Returns a number for its kind and its capitals. */
    int look(int unit) {
        return field(unit, 5);
    }

    /** Returns its key if it is punctuation or a common sign, and otherwise its look. */
    int outline(int unit) {
        int kind = kind(unit);
        return Characters.isAlphanumeric(kind) || kind == ADDRESS_KIND || kind == Characters.PICTURE
                ? look(unit)
                : key(unit);
    }
}
