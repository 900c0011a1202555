package org.hmmtagger.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Scores a tokenizer and a tagger together on running text. A word or sentence is correct if it covers the same
 * characters as a gold one, blanks aside. The words of multiword tokens are paired as in the CoNLL 2018 shared task.
 * A gold word without a tag is left out, as is a word that matches it. Not safe to share between threads.
 */
public final class RawEvaluation {
    /** A corpus without paragraph marks is cut, at a gold sentence's end, after this many characters. */
    private static final int PARAGRAPH_CHARS = 1 << 18;

    private final Tokenizer tokenizer;
    private final UnaryOperator<Sentence> tagger;
    private final StringBuilder paragraph = new StringBuilder();
    private final List<Alignment.Word> goldWords = new ArrayList<>();
    private final Map<String, Score> layers = new LinkedHashMap<>();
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
        this(tokenizer, tagger, List.of());
    }

    RawEvaluation(Tokenizer tokenizer, UnaryOperator<Sentence> tagger, List<String> layerNames) {
        layerNames.forEach(layer -> layers.put(layer, new Score(0, 0, 0)));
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
        String written = text == null ? RunningText.join(tokensOf(gold)) : text;
        if (paragraph.length() > 0 && !RunningText.isWide(paragraph.charAt(paragraph.length() - 1))) {
            paragraph.append(' ');
        }
        paragraph.append(written);
        String visible = RunningText.visible(written);
        place(gold, visibleChars, RunningText.locate(tokensOf(gold), visible), goldWords);
        goldSentences.add(new Range(visibleChars, visibleChars + visible.length()));
        visibleChars += visible.length();
        words = words.plus(new Score(0, Gold.scored(gold), 0));
        sentences = sentences.plus(new Score(0, 1, 0));
        layers.replaceAll((layer, score) -> score.plus(new Score(0, gold.size(), 0)));
    }

    private static List<String> tokensOf(Sentence sentence) {
        List<String> tokens = new ArrayList<>();
        int next = 0;
        for (Multiword token : sentence.multiwords()) {
            tokens.addAll(sentence.words().subList(next, token.start()));
            tokens.add(token.text());
            next = token.end();
        }
        tokens.addAll(sentence.words().subList(next, sentence.size()));
        return tokens;
    }

    /** Adds the words of a sentence whose tokens have these offsets, but for tokens that cover nothing. */
    private static void place(Sentence sentence, int origin, int[] offsets, List<Alignment.Word> out) {
        List<Multiword> multiwords = sentence.multiwords();
        for (int i = 0, token = 0, next = 0; i < sentence.size(); token++) {
            boolean isMultiword =
                    next < multiwords.size() && multiwords.get(next).start() == i;
            int start = origin + offsets[2 * token];
            int end = origin + offsets[2 * token + 1];
            for (int last = isMultiword ? multiwords.get(next++).end() : i + 1; i < last; i++) {
                if (start < end) {
                    out.add(new Alignment.Word(sentence, i, start, end, isMultiword));
                }
            }
        }
    }

    private void scoreParagraph() {
        Range[] goldAround = new Range[visibleChars];
        for (Alignment.Word word : goldWords) {
            Arrays.fill(goldAround, word.start() + 1, word.end(), new Range(word.start(), word.end()));
        }
        List<Alignment.Word> given = new ArrayList<>();
        int position = 0;
        for (Sentence found : tokenizer.tokenize(paragraph.toString())) {
            int sentenceStart = position;
            List<String> tokens = tokensOf(found);
            int[] offsets = new int[2 * tokens.size()];
            for (int i = 0; i < tokens.size(); i++) {
                offsets[2 * i] = position;
                position += RunningText.visible(tokens.get(i)).length();
                offsets[2 * i + 1] = position;
                crossingWords += crosses(goldAround, offsets[2 * i], position) ? 1 : 0;
            }
            place(tagger.apply(found).withMultiwords(found.multiwords()), 0, offsets, given);
            foundWords += found.size();
            words = words.plus(new Score(0, 0, found.size()));
            layers.replaceAll((layer, score) -> score.plus(new Score(0, 0, found.size())));
            boolean matches = goldSentences.contains(new Range(sentenceStart, position));
            sentences = sentences.plus(new Score(matches ? 1 : 0, 0, 1));
        }
        Alignment.pair(goldWords, given, this::scorePair);
        paragraph.setLength(0);
        goldWords.clear();
        goldSentences.clear();
        visibleChars = 0;
    }

    private void scorePair(Alignment.Word gold, Alignment.Word found) {
        boolean counts = gold.sentence().hasTag(gold.index());
        words = words.plus(counts ? new Score(1, 0, 0) : new Score(0, 0, -1));
        String answer = Gold.answers(gold.sentence(), found.sentence()).get(found.index());
        rightTags += counts && gold.sentence().tag(gold.index()).equals(answer) ? 1 : 0;
        layers.replaceAll((layer, score) ->
                LayerMatch.isRight(layer, gold.sentence(), gold.index(), found.sentence(), found.index())
                        ? score.plus(new Score(1, 0, 0))
                        : score);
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

    Map<String, Score> layers() {
        scoreParagraph();
        return layers;
    }

    /** Ends the paragraph, and returns the score of the sentences. */
    public Score sentences() {
        scoreParagraph();
        return sentences;
    }
}
