package org.hmmtagger.text;

/** Judges by its first word whether a sentence starts. */
final class Openers {
    /** With a capital and before a small letter, these open a sentence even where no stop comes before. */
    private static final WordList SURE = new WordList("""
            the this these there here it he she we they you our if please thanks thank sorry however although
            also but what how when why""");

    /** With a capital, these too more likely start a sentence than continue a name. */
    private static final WordList LIKELY = new WordList("""
            a an my your that those i his her its their and so yet then now while after before because since as in on at for by
            with from who where which is are was were do does did can could would should some many most all each both no
            not one meanwhile still more such only other last mr mrs ms nobody nothing none everyone everybody everything
            someone something anyone neither either every another several few any despite during until unless though
            therefore thus instead moreover furthermore otherwise later finally perhaps maybe yes just even once to of
            about according among between without under call see""");

    private static final WordList TITLE_WORDS = new WordList("a an the and or of to in on at for by with from");

    private Openers() {}

    static boolean isLikely(Text text, int start) {
        int end = text.alphanumericsEnd(start);
        return (end > start + 1 || text.at(end) != '.') && isListed(text, start, end);
    }

    static boolean isListed(Text text, int start, int end) {
        return SURE.contains(text, start, end) || LIKELY.contains(text, start, end);
    }

    /** Spots "We" in "see you there We leave at six", but not "The" in "read The Times". */
    static boolean isSure(Text text, int start, int end) {
        if (!text.isLowerCase(end + 1) || !text.isLowerCase(start + 1) || !SURE.contains(text, start, end)) {
            return false;
        }
        return text.folded(end) == '\''
                ? text.isLowerCase(text.alphanumericsEnd(end + 1) + 1)
                : text.at(end) == ' ' && !isTitleWord(text, end + 1);
    }

    /** Spots a small word between capitals, as in "Thank You for Smoking". */
    private static boolean isTitleWord(Text text, int start) {
        int end = text.alphanumericsEnd(start);
        return TITLE_WORDS.contains(text, start, end);
    }
}
