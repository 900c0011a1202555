package org.hmmtagger.decode.internal.tagger;

import java.text.Normalizer;

/**
 * A reusable buffer for a word's normal form: accents composed, quotes straight, Latin half-width and, in a word of
 * several characters, every digit 0. Spellings with one normal form get the same tags.
 */
public final class Spelling {
    /** The number of shapes. */
    public static final int SHAPES = 6;

    /** The further shape of a word of letters whose case is ignored. */
    public static final int CASELESS = SHAPES;

    static final int LOWER = 0;
    static final int CAPITALISED = 1;
    static final int CAPITALS = 2;
    static final int NUMBER = 3;
    static final int ALPHANUMERIC = 4;
    static final int PUNCTUATION = 5;

    char[] chars = new char[32];
    char[] lower = new char[32];
    int length;

    /** For each n, the {@link String#hashCode()} of the first n characters of {@link #lower}. */
    int[] prefixHashes = new int[33];

    private int shape;
    private boolean changed;

    /** Replaces the contents with the normal form of a word. */
    public Spelling set(String word) {
        changed = false;
        if (!load(word)) {
            return this;
        }
        String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
        if (!composed.equals(word)) {
            load(composed);
            changed = true;
        }
        return this;
    }

    /** Puts the normal form in lower case, and forgets which case it had. */
    public Spelling ignoreCase() {
        System.arraycopy(lower, 0, chars, 0, length);
        shape = withoutCase(shape);
        changed = true;
        return this;
    }

    /** Returns what becomes of a shape when case is ignored. */
    public static int withoutCase(int shape) {
        return shape <= CAPITALS ? CASELESS : shape;
    }

    /** Returns whether composing might change the word. */
    private boolean load(String word) {
        length = word.length();
        if (length > chars.length) {
            chars = new char[2 * length];
            lower = new char[2 * length];
            prefixHashes = new int[2 * length + 1];
        }
        boolean composable = false;
        int capitals = 0;
        int smalls = 0;
        int digits = 0;
        for (int i = 0; i < length; i++) {
            char original = word.charAt(i);
            char c = original;
            char folded = c;
            if (c >= 'a' && c <= 'z') {
                smalls++;
            } else {
                if (c >= 0x80) {
                    composable |= mayCompose(c);
                    c = plain(c);
                }
                if (Character.isDigit(c)) {
                    digits++;
                    c = length > 1 ? '0' : c;
                } else if (Character.isUpperCase(c)) {
                    capitals++;
                } else if (Character.isLetter(c) || isIdeographSurrogate(c)) {
                    smalls++;
                }
                folded = Character.toLowerCase(c);
                changed |= c != original;
            }
            chars[i] = c;
            lower[i] = folded;
            prefixHashes[i + 1] = 31 * prefixHashes[i] + folded;
        }
        shape = shapeOf(capitals, smalls, digits);
        return composable;
    }

    private int shapeOf(int capitals, int smalls, int digits) {
        if (capitals + smalls == 0) {
            return digits > 0 ? NUMBER : PUNCTUATION;
        }
        if (digits > 0) {
            return ALPHANUMERIC;
        }
        if (smalls == 0 && capitals > 1) {
            return CAPITALS;
        }
        return chars[0] != lower[0] ? CAPITALISED : LOWER;
    }

    private static boolean isIdeographSurrogate(char c) {
        return c >= 0xD840 && c <= 0xD8BF;
    }

    private static boolean mayCompose(char c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (c >= 0x1100 && c <= 0x11FF) // Hangul jamo
                || (c >= 0x1F00 && c <= 0x1FFF) // Greek with oxia
                || (c >= 0x2126 && c <= 0x212B) // ohm, kelvin and angstrom signs
                || (c >= 0xF900 && c <= 0xFAFF); // compatibility ideographs
    }

    private static char plain(char c) {
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return (char) (c - 0xFF01 + '!');
        }
        return switch (c) {
            case '‘', '’', '‛' -> '\'';
            case '“', '”', '„', '‟' -> '"';
            case '\u00A0', '\u202F', '\u3000' -> ' ';
            default -> c;
        };
    }

    /** Returns the shape, a number below {@link #SHAPES} unless case is ignored. */
    public int shape() {
        return shape;
    }

    /** Tells whether the normal form differs from the word. */
    public boolean changed() {
        return changed;
    }

    /** Returns the normal form. */
    public String normal() {
        return new String(chars, 0, length);
    }

    /** Returns the normal form in lower case. */
    public String lowerCase() {
        return new String(lower, 0, length);
    }

    static String shapeName(int shape) {
        return switch (shape) {
            case LOWER -> "no capital";
            case CAPITALISED -> "first capital";
            case CAPITALS -> "all capitals";
            case CASELESS -> "letters";
            case NUMBER -> "digits";
            case ALPHANUMERIC -> "digits with letters";
            default -> "punctuation";
        };
    }
}
