package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.jspecify.annotations.Nullable;

/**
 * Cuts Chinese text into sentences, and those into words by tagging each character as the beginning ({@code B}), middle
 * ({@code M}) or end ({@code E}) of a word, or as a word by itself ({@code S}) (Xue 2003).
 *
 * <p>Runs of Latin letters, numbers, addresses and emoji stay whole, in half or full width. White space always separates
 * words, and a line break ends a sentence unless it follows a comma. Time is linear in the length of the text.
 */
public final class ChineseTokenizer implements Tokenizer {
    private final Tagger segmenter;
    private final @Nullable DictionaryIndex dictionary;
    private final boolean soft;
    private final @Nullable CoarseWords coarse;
    private final Queue<Segmentation> idle = new ConcurrentLinkedQueue<>();

    /**
     * Makes a tokenizer from a tagger of any method that was trained on {@link #characters}, such as {@link
     * org.hmmtagger.core.Model#segmenter()}.
     *
     * @throws BadInputException if the tagger has other tags than those of a segmenter
     */
    public ChineseTokenizer(Tagger segmenter) {
        this(segmenter, null, false, false);
    }

    private ChineseTokenizer(Tagger segmenter, @Nullable DictionaryIndex dictionary, boolean soft, boolean isCoarse) {
        Lexicon lexicon = segmenter.lexicon();
        if (isCoarse && lexicon == null) {
            throw new BadInputException(
                    "coarse words come from a lexicon, but the model's segmenter was trained without one");
        }
        coarse = isCoarse && lexicon != null ? new CoarseWords(lexicon, dictionary) : null;
        this.soft = soft;
        this.segmenter = segmenter;
        this.dictionary = dictionary;
        idle.add(new Segmentation(segmenter, dictionary, soft));
    }

    ChineseTokenizer with(DictionaryIndex entries, boolean asEvidence) {
        return new ChineseTokenizer(segmenter, entries, asEvidence, coarse != null);
    }

    /**
     * Returns this tokenizer joining its words into those of the segmenter's lexicon, as {@code 图书 馆} into {@code 图书馆},
     * and joining a number to the 年, 月 or 日 of a date. Entries with the tag {@code phrase} are not joined.
     *
     * @throws BadInputException if the segmenter has no lexicon
     */
    public ChineseTokenizer coarse() {
        return new ChineseTokenizer(segmenter, dictionary, soft, true);
    }

    @Override
    public List<Sentence> tokenize(String text) {
        Segmentation workspace = idle.poll();
        if (workspace == null) {
            workspace = new Segmentation(segmenter, dictionary, soft);
        }
        List<Sentence> sentences = workspace.cut(text);
        idle.add(workspace);
        if (coarse == null) {
            return sentences;
        }
        List<Sentence> joined = new ArrayList<>();
        for (Sentence sentence : sentences) {
            joined.add(coarse.joined(sentence, text));
        }
        return joined;
    }

    /**
     * Trains a segmenter on sentences of words, whose tags it ignores. The options may be those of the tagger of words:
     * it takes their development set, seed, threads, listener, lexicon and the settings {@code variants}, {@code l1} and {@code prune}. To set it
     * up further, give {@link #characters} to the trainer yourself.
     */
    public static Tagger trainSegmenter(Trainer trainer, List<Sentence> corpus, Training training) {
        Training own = Training.defaults()
                .withDev(training.dev().stream()
                        .map(ChineseTokenizer::characters)
                        .toList())
                .withSeed(training.seed())
                .withThreads(training.threads())
                .withProgress(training.progress());
        Lexicon lexicon = training.lexicon();
        own = lexicon == null ? own : own.withLexicon(lexicon);
        for (Setting setting : trainer.settings()) {
            own = List.of("variants", "l1", "prune").contains(setting.name())
                    ? own.with(setting.name(), training.text(setting))
                    : own;
        }
        return trainer.train(corpus.stream().map(ChineseTokenizer::characters).toList(), own);
    }

    /** Returns what a segmenter learns from a sentence of words: its characters, tagged B, M, E or S. */
    public static Sentence characters(Sentence words) {
        List<String> pieces = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        for (String word : words.words()) {
            Text text = new Text(word);
            Units units = new Units(text);
            int first = pieces.size();
            for (int i = 0; i < word.length(); ) {
                int end = text.isBlank(i) ? text.next(i) : units.end(i);
                if (!text.isBlank(i)) {
                    tags.add(pieces.size() == first ? Segmentation.BEGIN : Segmentation.MIDDLE);
                    pieces.add(units.forSegmenter(i, end));
                }
                i = end;
            }
            if (pieces.size() > first) {
                tags.set(tags.size() - 1, pieces.size() == first + 1 ? Segmentation.SINGLE : Segmentation.END);
            }
        }
        return Sentence.of(pieces).withTags(tags);
    }

    /**
     * Tells whether a text is mainly Chinese, judging by its start. Its punctuation and function words count most, so
     * {@code I like 北京烤鸭.} is not, and {@code 我喜欢 machine learning} is.
     */
    public static boolean isChinese(CharSequence text) {
        return LanguageVote.isChinese(text);
    }
}
