package org.hmmtagger.decode.internal.tagger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of word whose members behave alike, so that those of the corpus can stand in for all the others. */
public enum UnicodeClass {
    CURRENCY("currency signs"),
    PICTOGRAPH("emoji and pictographs"),
    FOREIGN("words in a foreign script");

    private static final int FIRST_PICTOGRAPH = 0x2190;
    private static final int KEYCAP = 0x20E3;

    /** The letters before it are Latin. */
    private static final int FIRST_OTHER_SCRIPT = 0x2B0;

    final String plural;
    private final String key;

    UnicodeClass(String plural) {
        this.plural = plural;
        key = "\uFFFF".concat(name());
    }

    /** Returns the spelling that the lexicon lists the class under. It starts with a noncharacter. */
    public String key() {
        return key;
    }

    /** Returns the class of a word, or null if it has none, given the scripts that are not foreign. */
    public static @Nullable UnicodeClass of(String word, List<String> scripts) {
        boolean hasOwnLetter = false;
        boolean hasForeignLetter = false;
        for (int i = 0; i < word.length(); ) {
            int c = word.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isLetter(c)) {
                String script = scriptOf(c);
                boolean own = scripts.contains(script);
                hasOwnLetter |= own;
                hasForeignLetter |= !own && !script.equals("COMMON");
            } else if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
                return i == word.length() ? CURRENCY : null;
            } else if (isPictograph(c) && !hasOwnLetter && !hasForeignLetter) {
                return PICTOGRAPH;
            }
        }
        return hasForeignLetter && !hasOwnLetter ? FOREIGN : null;
    }

    /** Returns the name of a letter's script. */
    public static String scriptOf(int letter) {
        return letter < FIRST_OTHER_SCRIPT
                ? "LATIN"
                : Character.UnicodeScript.of(letter).name();
    }

    /** The range covers the emoji that are newer than the runtime's tables. */
    private static boolean isPictograph(int c) {
        return (c >= 0x1F000 && c <= 0x1FAFF)
                || c == KEYCAP
                || (c >= FIRST_PICTOGRAPH && Character.getType(c) == Character.OTHER_SYMBOL);
    }
}
