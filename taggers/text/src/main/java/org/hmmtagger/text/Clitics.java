package org.hmmtagger.text;

/** Finds where a written word holds two: {@code did n't}, {@code Ann 's}, {@code gon na}. */
final class Clitics {
    private static final WordList ENDINGS = new WordList("'s 'm 'd 'll 've 're n't");

    static final WordList FUSED = new WordList("""
            can|not gon|na wan|na got|ta out|ta lem|me gim|me do|nt does|nt did|nt is|nt are|nt was|nt were|nt has|nt
            have|nt had|nt ca|nt could|nt wo|nt would|nt should|nt must|nt ai|nt i|m i|ve you|re you|ve you|ll you|d
            they|re they|ve they|ll they|d we|ve it|ll that|s what|s there|s here|s he|s she|s it|s let|s
            would|ve could|ve should|ve a|lot at|least in|fact""");

    /** Also words in their own right, in English or in another language. */
    private static final WordList DOUBTFUL = new WordList("im ive dont cant wont hes");

    private static final WordList ENGLISH_CLUES = new WordList("""
            the and you it that this with have not but my they what know think like just get going sure be if any want
            of to would can""");

    private static final WordList BEFORE_NOUN = new WordList("his her their my our your its the of is was are were");

    /** These cannot follow the possessive "its", nor the verb "lets" in the case of the second list. */
    private static final WordList AFTER_IT_IS = new WordList("""
            a an the not been just so too really all like about always never going gonna because in on at for to up ok
            okay my your no only probably pretty also still nothing definitely simply from between now getting called""");

    private static final WordList AFTER_LET_US = new WordList("say see get be do have make try talk just not hope");

    private static final int CLUE_REACH = 60;

    private Clitics() {}

    /** Returns where the word's last clitic starts, or {@code end} if it has none. */
    static int lastStart(Text text, int start, int end) {
        if (text.isAsciiLetter(end - 2) && text.isAsciiLetter(end - 3)) {
            return end; // every clitic has its apostrophe in one of these places
        }
        for (int cut = end - 2; cut >= end - 3 && cut > start; cut--) {
            if (ENDINGS.contains(text, cut, end)) {
                return cut;
            }
        }
        return end;
    }

    /** Returns the end of a clitic that stands alone at {@code start}, or {@code start}. */
    static int detachedEnd(Text text, int start) {
        int end = start + 1;
        while (end < start + 3 && text.isAsciiLetter(end)) {
            end++;
        }
        return !text.isAlphanumeric(end) && text.folded(end) != '\'' && ENDINGS.contains(text, start, end)
                ? end
                : start;
    }

    /** Returns where the second word of a form without an apostrophe starts, or {@code end} if it is one word. */
    static int fusedCut(Text text, int start, int end) {
        int cut = FUSED.cut(text, start, end);
        if (cut < 0) {
            return end;
        }
        boolean split = true;
        if (end - start == 3 && text.startsWith(start, "its")) {
            split = isFollowedBy(AFTER_IT_IS, text, end);
        } else if (text.startsWith(start, "lets")) {
            split = isFollowedBy(AFTER_LET_US, text, end);
        } else if (DOUBTFUL.contains(text, start, end)) {
            boolean acronym = end - start <= 3 && text.isUpperCase(end - 1);
            split = !acronym && !isNoun(text, start) && isAmongEnglish(text, start);
        }
        return split ? start + cut : end;
    }

    private static boolean isFollowedBy(WordList words, Text text, int end) {
        int nextEnd = text.alphanumericsEnd(end + 1);
        return text.isBlank(end) && text.at(nextEnd) != '-' && words.contains(text, end + 1, nextEnd);
    }

    /** Spots "as is her wont" and "the cant of the roof". */
    private static boolean isNoun(Text text, int start) {
        int previous = start - 1;
        while (text.isAsciiLetter(previous - 1)) {
            previous--;
        }
        return text.isOneOf(start, "cw") && BEFORE_NOUN.contains(text, previous, start - 1);
    }

    /** German "im" and French "dont" must stay whole. */
    private static boolean isAmongEnglish(Text text, int position) {
        for (int i = Math.max(0, position - CLUE_REACH); i < position + CLUE_REACH; i++) {
            if (text.isAsciiLetter(i) && !text.isLetter(i - 1)) {
                int end = i;
                while (end < i + CLUE_REACH && text.isLetter(end)) {
                    end++;
                }
                if (ENGLISH_CLUES.contains(text, i, end)) {
                    return true;
                }
            }
        }
        return false;
    }
}
