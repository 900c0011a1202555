package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * A workspace that chooses for each word of a sentence whether its case counts. In a tagger with caseless words it does
 * not where the whole sentence is in small letters, in capitals or in title case, nor for the capital that starts one.
 */
final class CaseSwitch {
    /** A sentence is a title if its capitals would cost more than this in ordinary text. */
    private static final int TITLE_COST = 2 * Costs.PER_NAT;

    /** What counts against that for each word in small letters that is not minor. */
    private static final int SMALL_WORD_COST = 5 * Costs.PER_NAT;

    private enum Style {
        ORDINARY,
        TITLE,
        UNIFORM
    }

    final Candidates cased;
    private final @Nullable Candidates caseless;
    private final @Nullable Caseless tables;
    private Style style = Style.ORDINARY;
    private int firstWord;

    CaseSwitch(HmmTagger tagger) {
        cased = new Candidates(tagger, tagger.words, false);
        tables = tagger.extras.caseless();
        caseless = tables == null ? null : new Candidates(tagger, tables.words(), true);
    }

    void start(Sentence sentence) {
        firstWord = -1;
        style = tables == null ? Style.ORDINARY : styleOf(sentence, tables);
    }

    /** Returns what finds the candidates of a word of the sentence last started. */
    Candidates at(int position, String word) {
        if (caseless == null || (style == Style.ORDINARY && position != firstWord)) {
            return cased;
        }
        // Among small letters, a word in capitals is still likely to be an acronym.
        return style != Style.UNIFORM && isInCapitals(word) ? cased : caseless;
    }

    private Style styleOf(Sentence sentence, Caseless tables) {
        int small = 0;
        int capitalised = 0;
        int mixed = 0;
        boolean hasLongSmall = false;
        for (int i = 0; i < sentence.size(); i++) {
            String word = sentence.word(i);
            char first = word.isEmpty() ? ' ' : word.charAt(0);
            if (Character.isUpperCase(first)) {
                firstWord = small + capitalised == 0 ? i : firstWord;
                capitalised++;
                mixed += word.length() > 1 && !isInCapitals(word) ? 1 : 0;
            } else if (Character.isLowerCase(first)) {
                small++;
                hasLongSmall |= word.length() > Caseless.LONGEST_MINOR_WORD;
            }
            if (hasLongSmall && capitalised > 0) {
                return Style.ORDINARY;
            }
        }
        if (capitalised == 0 || small + mixed == 0) {
            return Style.UNIFORM;
        }
        return capitalised > small && titleEvidence(sentence, tables) > TITLE_COST ? Style.TITLE : Style.ORDINARY;
    }

    /** A row of names has as many capitals as a title, but only the title has them on words that seldom do. */
    private long titleEvidence(Sentence sentence, Caseless tables) {
        long evidence = 0;
        for (int i = firstWord + 1; i < sentence.size(); i++) {
            String word = sentence.word(i);
            char first = word.isEmpty() ? ' ' : word.charAt(0);
            if (Character.isUpperCase(first) && !isInCapitals(word)) {
                evidence += tables.capitalCost(cased.spelling.set(word));
            } else if (Character.isLowerCase(first) && !tables.isMinor(cased.spelling.set(word))) {
                evidence -= SMALL_WORD_COST;
            }
        }
        return evidence;
    }

    private static boolean isInCapitals(String word) {
        for (int i = word.length() - 1; i >= 0; i--) {
            if (Character.isLowerCase(word.charAt(i))) {
                return false;
            }
        }
        return word.length() > 1;
    }
}
