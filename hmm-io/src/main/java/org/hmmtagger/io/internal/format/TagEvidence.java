package org.hmmtagger.io.internal.format;

import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.io.internal.text.Blanks;

/** Weighs whether what follows some words are tags, rather than more words, numbers or parts of a path. */
final class TagEvidence {
    private static final int SHORT_TAG = 8;

    private final Set<String> distinct = new HashSet<>();
    private int count;
    private int upperCase;
    private int lettered;
    private int brief;
    private int afterCjk;
    private int plainWords;
    private int punctuation;

    void add(String word, String tag) {
        count++;
        distinct.add(tag);
        if (Blanks.occurIn(tag) || tag.isEmpty()) {
            return;
        }
        boolean hasLetter = Strings.hasCharIn(tag, 'A', 'Z') || Strings.hasCharIn(tag, 'a', 'z');
        boolean numeric = !hasLetter && Strings.hasCharIn(tag, '0', '9');
        boolean symbols = !numeric && !Strings.hasLowerCase(tag) && !Strings.hasCjk(tag);
        upperCase += symbols || tag.startsWith("B-") || tag.startsWith("I-") ? 1 : 0;
        lettered += hasLetter ? 1 : 0;
        brief += !numeric && tag.length() <= SHORT_TAG ? 1 : 0;
        afterCjk += hasLetter && Strings.hasCjk(word) && !Strings.hasCjk(tag) ? 1 : 0;
        plainWords += Strings.hasLowerCase(word) || Strings.hasCharIn(word, 0x80, 0xffff) ? 1 : 0;
        punctuation += word.length() == 1 && ".,!?".contains(word) ? 1 : 0;
    }

    int count() {
        return count;
    }

    int distinct() {
        return distinct.size();
    }

    /** Tells whether the tags differ from the words in case or script, as in {@code dog NN}. */
    boolean standsOut() {
        return lettered > 0 && ((upperCase >= 0.8 * count && plainWords + punctuation > 0) || afterCjk >= 0.6 * count);
    }

    /** Tells whether the tags are at least short and come from a small set, as lower-case tags do. */
    boolean isPlausible() {
        return lettered > 0 && brief >= 0.8 * count && (punctuation > 0 || (count >= 8 && distinct() <= 0.6 * count));
    }
}
