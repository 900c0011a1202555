package org.hmmtagger.core.internal;

import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;

/** Watches a corpus sentence by sentence, and refuses one with too many tags, or whose tags look like words. */
public final class TagLimit {
    /** The most tags that any built-in method takes. */
    public static final int MOST = 2000;

    /** With more tags than this, a corpus that has far fewer words than tags has its columns swapped. */
    private static final int MANY = 200;

    private final int most;
    private final boolean mayBeSwapped;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> firstWords = new HashSet<>();

    /**
     * Starts a corpus that was read from a file, under the limit of {@link #MOST} tags. Only there can columns be
     * swapped: a program may well train on many tags and few words.
     */
    public static TagLimit ofFile() {
        return new TagLimit(MOST, true);
    }

    /** Starts a corpus for a method that takes at most so many tags. */
    public TagLimit(int most) {
        this(most, false);
    }

    private TagLimit(int most, boolean mayBeSwapped) {
        this.most = most;
        this.mayBeSwapped = mayBeSwapped;
    }

    /**
     * Notes the next sentence and returns it without its untagged words.
     *
     * @throws BadInputException if it has no tags or the corpus is unfit by now; the caller may add file and line
     */
    public Sentence add(Sentence sentence) {
        Sentence tagged = taggedWords(sentence);
        for (int i = 0; i < tagged.size(); i++) {
            tags.add(tagged.tag(i));
            if (mayBeSwapped && firstWords.size() < most) {
                firstWords.add(tagged.word(i));
            }
        }
        check(tags.size(), firstWords.size(), tagged);
        return tagged;
    }

    private void check(int distinctTags, int distinctWords, Sentence last) {
        boolean swapped = mayBeSwapped && distinctTags > MANY && distinctTags > 2L * distinctWords;
        if (last.size() > 0 && (swapped || distinctTags > most)) {
            throw refusal(
                    distinctTags > most
                            ? overLimit()
                            : distinctTags + " distinct tags for " + distinctWords + " distinct words",
                    "'" + last.tag(0) + "' for the word '" + last.word(0) + "'");
        }
    }

    /** Checks the limit alone, for a caller that meets tags apart from their words. */
    public void check(int distinctTags, String lastTag) {
        if (distinctTags > most) {
            throw refusal(overLimit(), "'" + lastTag + "'");
        }
    }

    /**
     * Returns a sentence without its untagged words, which leaves nothing of some.
     *
     * @throws BadInputException if it has words but no layer of tags
     */
    public static Sentence taggedWords(Sentence sentence) {
        if (sentence.size() == 0) {
            return sentence;
        }
        if (!sentence.isTagged()) {
            throw new BadInputException("the sentence that starts with '" + sentence.word(0) + "' has no tags");
        }
        return sentence.withoutUntaggedWords();
    }

    /** Returns the tags noted so far. */
    public Set<String> tags() {
        return tags;
    }

    private String overLimit() {
        return "more than " + (most < MOST ? "this method's" : "the") + " limit of " + most + " distinct tags";
    }

    private static BadInputException refusal(String count, String example) {
        return new BadInputException(
                "there are " + count + " by here, such as " + example + "; are the word and tag columns swapped?");
    }
}
