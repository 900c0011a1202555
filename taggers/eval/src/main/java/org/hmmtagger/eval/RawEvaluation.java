package org.hmmtagger.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Scores a tokenizer and a tagger together on running text. A word or sentence is correct if it covers the same
 * characters as a gold one, blanks aside. A gold word without a tag is left out, as is a word that matches it. Not
 * safe to share between threads.
 */
public final class RawEvaluation {
    /** A corpus without paragraph marks is cut, at a gold sentence's end, after this many characters. */
    private static final int PARAGRAPH_CHARS = 1 << 18;

    private final Tokenizer tokenizer;
    private final UnaryOperator<Sentence> tagger;
    private final StringBuilder paragraph = new StringBuilder();
    private final Map<Range, String> goldTags = new HashMap<>();
    private final Set<Range> goldSentences = new HashSet<>();
    private int visibleChars;
    private Score words = new Score(0, 0, 0);
    private Score sentences = new Score(0, 0, 0);
    private long rightTags;
    private long crossingWords;
    private long foundWords;

    /** Positions among the visible characters of the paragraph. */
    private record Range(int start, int end) {}

    /** Prepares to score a tokenizer and a function that tags its sentences. */
    public RawEvaluation(Tokenizer tokenizer, UnaryOperator<Sentence> tagger) {
        this.tokenizer = tokenizer;
        this.tagger = tagger;
    }

    /**
     * Adds a gold sentence to the text.
     *
     * @param text the sentence as it was written. If null, the words are joined with spaces, or for Chinese and
     *     Japanese without, and stand as a paragraph of their own.
     * @param startsParagraph whether a blank line comes before it
     */
    public void add(Sentence gold, @Nullable String text, boolean startsParagraph) {
        if (startsParagraph || text == null || paragraph.length() > PARAGRAPH_CHARS) {
            scoreParagraph();
        }
        String written = text == null ? RunningText.join(gold.words()) : text;
        if (paragraph.length() > 0 && !RunningText.isWide(paragraph.charAt(paragraph.length() - 1))) {
            paragraph.append(' ');
        }
        paragraph.append(written);
        String visible = RunningText.visible(written);
        int[] offsets = RunningText.locate(gold.words(), visible);
        for (int i = 0; i < gold.size(); i++) {
            if (offsets[2 * i] < offsets[2 * i + 1]) {
                goldTags.put(new Range(visibleChars + offsets[2 * i], visibleChars + offsets[2 * i + 1]), gold.tag(i));
            }
        }
        goldSentences.add(new Range(visibleChars, visibleChars + visible.length()));
        visibleChars += visible.length();
        words = words.plus(new Score(0, Gold.scored(gold), 0));
        sentences = sentences.plus(new Score(0, 1, 0));
    }

    private void scoreParagraph() {
        Range[] goldAround = new Range[visibleChars];
        for (Range word : goldTags.keySet()) {
            Arrays.fill(goldAround, word.start + 1, word.end, word);
        }
        int position = 0;
        for (Sentence found : tokenizer.tokenize(paragraph.toString())) {
            Sentence tagged = tagger.apply(found);
            int sentenceStart = position;
            int right = 0;
            int counted = 0;
            for (int i = 0; i < found.size(); i++) {
                int start = position;
                position += RunningText.visible(found.word(i)).length();
                crossingWords += crosses(goldAround, start, position) ? 1 : 0;
                String tag = goldTags.get(new Range(start, position));
                if (!Sentence.NO_TAG.equals(tag)) {
                    counted++;
                    right += tag == null ? 0 : 1;
                    rightTags += tagged.tag(i).equals(tag) ? 1 : 0;
                }
            }
            foundWords += found.size();
            words = words.plus(new Score(right, 0, counted));
            boolean matches = goldSentences.contains(new Range(sentenceStart, position));
            sentences = sentences.plus(new Score(matches ? 1 : 0, 0, 1));
        }
        paragraph.setLength(0);
        goldTags.clear();
        goldSentences.clear();
        visibleChars = 0;
    }

    /** Takes, for each position that is strictly inside a gold word, that word. */
    private static boolean crosses(@Nullable Range[] goldAround, int start, int end) {
        Range first = start < goldAround.length ? goldAround[start] : null;
        Range last = end < goldAround.length ? goldAround[end] : null;
        return (first != null && first.end < end) || (last != null && last.start > start);
    }

    /**
     * Ends the paragraph, and returns the share of all words found that cross a gold word: the two overlap, and neither
     * holds the other. Such a word is wrong however finely words are cut.
     */
    public Share crossing() {
        scoreParagraph();
        return new Share(crossingWords, foundWords);
    }

    /** Ends the paragraph, and returns the score of the words. */
    public Score words() {
        scoreParagraph();
        return words;
    }

    /** Ends the paragraph, and returns the score of the words together with their tags. */
    public Score tags() {
        scoreParagraph();
        return new Score(rightTags, words.gold(), words.predicted());
    }

    /** Ends the paragraph, and returns the score of the sentences. */
    public Score sentences() {
        scoreParagraph();
        return sentences;
    }
}
