package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Joins a segmenter's words into those of its lexicon, along the likeliest path by their counts, and joins the parts of
 * a date. It never cuts a word, and never joins across white space or to a word of the user's dictionary.
 */
final class CoarseWords {
    /** An entry with this tag is evidence for cutting and tagging, but is not one word. */
    private static final String PHRASE = "phrase";

    private static final int MOST_PARTS = 8;
    private static final double UNLISTED = 0.5;
    private static final String DIGITS = "〇○零一二三四五六七八九";

    private final Lexicon lexicon;
    private final @Nullable DictionaryIndex dictionary;
    private final double logTotal;

    CoarseWords(Lexicon lexicon, @Nullable DictionaryIndex dictionary) {
        this.lexicon = lexicon;
        this.dictionary = dictionary;
        logTotal = Math.log(lexicon.total());
    }

    Sentence joined(Sentence sentence, String text) {
        int[] ends = bestEnds(sentence);
        List<String> words = new ArrayList<>();
        int[] offsets = new int[2 * sentence.size()];
        for (int i = 0; i < sentence.size(); i = ends[i]) {
            int start = sentence.start(i);
            int end = sentence.end(ends[i] - 1);
            offsets[2 * words.size()] = start;
            offsets[2 * words.size() + 1] = end;
            words.add(ends[i] == i + 1 ? sentence.word(i) : text.substring(start, end));
        }
        return Sentence.of(words).withOffsets(offsets);
    }

    /** Returns for each word where the coarse word ends that the best path from there starts with. */
    private int[] bestEnds(Sentence sentence) {
        int size = sentence.size();
        int[] ends = new int[size];
        double[] best = new double[size + 1];
        for (int start = size - 1; start >= 0; start--) {
            int node = lexicon.next(Lexicon.ROOT, sentence.word(start));
            ends[start] = start + 1;
            best[start] = score(lexicon.entry(node)) + best[start + 1];
            if (isDate(sentence, start) && canJoin(sentence, start + 1)) {
                ends[start] = start + 2;
                best[start] = best[start + 2];
                continue;
            }
            for (int last = start + 1; node != Lexicon.NONE && last < Math.min(size, start + MOST_PARTS); last++) {
                node = lexicon.next(node, sentence.word(last));
                if (node == Lexicon.NONE || !canJoin(sentence, last)) {
                    break;
                }
                Lexicon.Entry entry = lexicon.entry(node);
                if (entry != null && !isPhrase(entry) && score(entry) + best[last + 1] >= best[start]) {
                    best[start] = score(entry) + best[last + 1];
                    ends[start] = last + 1;
                }
            }
        }
        return ends;
    }

    private double score(Lexicon.@Nullable Entry entry) {
        return Math.log(entry == null ? UNLISTED : Math.max(1, entry.count())) - logTotal;
    }

    private static boolean isPhrase(Lexicon.Entry entry) {
        return entry.tags().contains(PHRASE) && (" " + entry.tags() + " ").contains(" " + PHRASE + " ");
    }

    private boolean canJoin(Sentence sentence, int second) {
        return sentence.end(second - 1) == sentence.start(second)
                && (dictionary == null
                        || !(dictionary.has(sentence.word(second - 1)) || dictionary.has(sentence.word(second))));
    }

    /** A year has four digits, since in 五年 and 20年 the number is a length of time. */
    private static boolean isDate(Sentence sentence, int number) {
        if (number + 1 == sentence.size()) {
            return false;
        }
        String word = sentence.word(number);
        return switch (sentence.word(number + 1)) {
            case "年", "年代" -> word.length() == 4 && isNumber(word, "") && "12１２一二".indexOf(word.charAt(0)) >= 0;
            case "月", "月份", "日" -> word.length() <= 3 && isNumber(word, "十");
            case "号", "號" -> number > 0 && sentence.word(number - 1).equals("月") && isNumber(word, "十");
            default -> false;
        };
    }

    private static boolean isNumber(String word, String further) {
        return word.chars().allMatch(c -> Character.isDigit(c) || DIGITS.indexOf(c) >= 0 || further.indexOf(c) >= 0);
    }
}
