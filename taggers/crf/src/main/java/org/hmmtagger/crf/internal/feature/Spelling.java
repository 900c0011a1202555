package org.hmmtagger.crf.internal.feature;

import java.text.Normalizer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** Evens out what should not change a tag: composed accents, the style of quotes, width and variant characters. */
public final class Spelling {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    /** For each character, what it is read as; 0 where that is itself. */
    private final char[] readings = new char[Character.MAX_VALUE + 1];

    /** Each variant character, then what it is read as. */
    private final char[] variants;

    private Spelling(char[] variants) {
        this.variants = variants;
        for (char c = '！'; c <= '～'; c++) {
            readings[c] = (char) (c - FULL_WIDTH_SHIFT);
        }
        readAs('\'', "‘’‚ʼ『』");
        readAs('"', "“”„「」");
        for (int i = 0; i < variants.length; i += 2) {
            readings[variants[i]] = variants[i + 1];
        }
    }

    private void readAs(char reading, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            readings[characters.charAt(i)] = reading;
        }
    }

    /** Reads lines of characters to be treated as one. Lines that share a character are merged. */
    public static Spelling withVariants(String text, String source) {
        char[] parent = new char[Character.MAX_VALUE + 1];
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String group = line.replaceAll("#.*|[\\h\\s]", "");
            if (group.length() == 1 || group.chars().anyMatch(c -> c < 0x80 || Character.isSurrogate((char) c))) {
                throw BadInputException.at(
                        source, number, "expected two or more characters from U+0080 to U+FFFF, as in '体 體'");
            }
            for (int i = 1; i < group.length(); i++) {
                char first = root(parent, group.charAt(0));
                char other = root(parent, group.charAt(i));
                parent[other] = other == first ? 0 : first;
            }
        }
        StringBuilder pairs = new StringBuilder();
        for (int c = 0; c < parent.length; c++) {
            if (parent[c] != 0) {
                pairs.append((char) c).append(root(parent, (char) c));
            }
        }
        return new Spelling(pairs.toString().toCharArray());
    }

    private static char root(char[] parent, char member) {
        char root = member;
        while (parent[root] != 0) {
            root = parent[root];
        }
        return root;
    }

    /** Returns the hash of what {@link #normalize} writes. */
    long hash(String word) {
        long hash = Hashes.EMPTY;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c >= 0x80) {
                if (mayCompose(c)) {
                    return hashComposed(composed(word));
                }
                c = reading(c);
            }
            hash = Hashes.step(hash, c);
        }
        return hash;
    }

    private long hashComposed(String word) {
        long hash = Hashes.EMPTY;
        for (int i = 0; i < word.length(); i++) {
            hash = Hashes.step(hash, reading(word.charAt(i)));
        }
        return hash;
    }

    void normalize(String word, StringBuilder out) {
        String composed = composed(word);
        out.setLength(0);
        for (int i = 0; i < composed.length(); i++) {
            out.append(reading(composed.charAt(i)));
        }
    }

    private char reading(char c) {
        return c < 0x80 || readings[c] == 0 ? c : readings[c];
    }

    private static String composed(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (mayCompose(word.charAt(i))) {
                return Normalizer.normalize(word, Normalizer.Form.NFC);
            }
        }
        return word;
    }

    /** Combining accents, the scripts from Hebrew to Hangul jamo, and the voicing marks of kana. */
    private static boolean mayCompose(char c) {
        return c < 0x1E00 ? c >= 0x300 && (c < 0x370 || c >= 0x590) : c == 0x3099 || c == 0x309A;
    }

    /** Returns a lexicon that reads the variant characters as this does. */
    public Lexicon applyTo(Lexicon lexicon) {
        return lexicon.withVariants(variants);
    }

    void writeTo(ModelOutput out) {
        out.writeChars(variants);
    }

    static Spelling read(ModelInput in) {
        char[] variants = in.readChars();
        in.require(variants.length % 2 == 0, "variant characters");
        return new Spelling(variants);
    }
}
