package org.hmmtagger.text;

/** Tells the initial of "J. Smith" from a capital that ends a sentence, as in "vitamin C." and "77 K." */
final class Initials {
    /** Nouns that a letter labels. */
    private static final WordList LABELLED = new WordList("""
            vitamin vitamins hepatitis influenza plan type group class grade option choice answer appendix annex exhibit
            schedule figure table panel section part phase stage level tier category series model version variant size
            row column gate terminal platform block wing building room hall lot zone area site point line set matrix
            vector variable letter key drive team side sample protein factor generation gen planet avenue question""");

    private static final WordList ARTICLES = new WordList("a an");

    private static final WordList JOINING = new WordList("and or to");

    /** These follow a plural noun, and no surname. */
    private static final WordList PLURAL_VERBS = new WordList("are were have do don");

    /** On a long word, these make a common noun or an adverb more likely than a surname. */
    private static final String[] COMMON_ENDINGS = {
        "tion", "tions", "sion", "ment", "ments", "ance", "ence", "ness", "ity", "ities", "ists", "ers", "ors", "ally",
        "ately", "ently", "ures", "ure", "ing"
    };

    private static final int LONG_WORD = 9;

    private Initials() {}

    /** Tells whether the capital at {@code letter} keeps its stop, given where the next word starts. */
    static boolean isInitial(Text text, int letter, int next) {
        int previousEnd = text.isBlank(letter - 1) ? letter - 1 : letter;
        int previous = previousEnd;
        while (previous > previousEnd - 20 && text.isAlphanumeric(previous - 1)) {
            previous--;
        }
        boolean beforeInitial = text.isUpperCase(next) && text.at(next + 1) == '.';
        if (text.at(letter) == 'I') {
            // "Ann I. Reed", but "so do I. Then"
            return beforeInitial || (text.isUpperCase(next) && text.isUpperCase(previous) && !isWar(text, previous));
        }
        if (text.isOneOf(previousEnd - 1, "°º")) {
            return false;
        }
        if (beforeInitial || text.isLowerCase(next) || text.isOneOf(next, ",;")) {
            return true;
        }
        if (text.isDigit(previousEnd - 1)) {
            return previousEnd < letter && !isUnit(text, previous, previousEnd, letter);
        }
        if (text.at(letter) <= 'F' && ARTICLES.contains(text, previous, previousEnd) && text.isLowerCase(previous)) {
            return false; // a grade
        }
        if (LABELLED.contains(text, previous, previousEnd)) {
            return false;
        }
        if (JOINING.contains(text, previous, previousEnd)) {
            return !isLoneCapital(text, previous - 2) && !isCommon(text, next);
        }
        return !text.isLowerCase(previous) || !(isCommon(text, next) || isPluralSubject(text, next));
    }

    /** Spots the A of "vitamins A and E". */
    private static boolean isLoneCapital(Text text, int i) {
        return text.isUpperCase(i) && text.at(i) != 'I' && text.isBlank(i - 1);
    }

    private static boolean isPluralSubject(Text text, int start) {
        int end = text.alphanumericsEnd(start);
        return text.at(end - 1) == 's' && PLURAL_VERBS.contains(text, end + 1, text.alphanumericsEnd(end + 1));
    }

    private static boolean isWar(Text text, int start) {
        return text.startsWith(start, "war ");
    }

    /** A year comes before a name, and a house number before a point of the compass. */
    private static boolean isUnit(Text text, int number, int end, int letter) {
        boolean year = end - number == 4 && (text.startsWith(number, "19") || text.startsWith(number, "20"));
        boolean round = text.startsWith(end - 2, "00");
        return (!year || round) && text.isOneOf(letter, "ABCFGHJKLMNTVW") && !isStreet(text, letter);
    }

    /** Spots the two capitalised words or the ordinal of "12 W. Main Street" and "12 W. 4th". */
    private static boolean isStreet(Text text, int letter) {
        int name = letter + 3;
        return text.isOneOf(letter, "NW") && (text.isDigit(name) || text.isUpperCase(text.alphanumericsEnd(name) + 1));
    }

    private static boolean isCommon(Text text, int start) {
        int end = text.alphanumericsEnd(start);
        if (text.isDigit(end + 1) && LABELLED.contains(text, start, end)) {
            return true;
        }
        for (String ending : COMMON_ENDINGS) {
            if (end - start >= LONG_WORD && text.startsWith(end - ending.length(), ending)) {
                return true;
            }
        }
        return false;
    }
}
