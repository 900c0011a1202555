package org.hmmtagger.eval;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.hmmtagger.core.Sentence;

/**
 * Pairs gold words with words that were found, as the CoNLL 2018 shared task does. Two words pair if they cover the same
 * characters. Where either side has a multiword token, the words of that stretch pair by the longest common subsequence
 * of their spellings in small letters.
 */
final class Alignment {
    /** A word with the place of its token among the visible characters. */
    record Word(Sentence sentence, int index, int start, int end, boolean inMultiword) {
        String spelling() {
            return RunningText.visible(sentence.word(index)).toLowerCase(Locale.ROOT);
        }

        boolean isBeyond(int limit) {
            return inMultiword ? start >= limit : end > limit;
        }
    }

    private final List<Word> gold;
    private final List<Word> found;
    private final BiConsumer<Word, Word> pairs;
    private int g;
    private int f;

    private Alignment(List<Word> gold, List<Word> found, BiConsumer<Word, Word> pairs) {
        this.gold = gold;
        this.found = found;
        this.pairs = pairs;
    }

    /** Hands over each gold word that has a partner, with it. */
    static void pair(List<Word> gold, List<Word> found, BiConsumer<Word, Word> pairs) {
        new Alignment(gold, found, pairs).run();
    }

    private void run() {
        while (g < gold.size() && f < found.size()) {
            Word wanted = gold.get(g);
            Word given = found.get(f);
            if (wanted.inMultiword || given.inMultiword) {
                pairStretch(wanted, given);
            } else if (wanted.start == given.start && wanted.end == given.end) {
                pairs.accept(gold.get(g++), found.get(f++));
            } else if (wanted.start <= given.start) {
                g++;
            } else {
                f++;
            }
        }
    }

    private void pairStretch(Word wanted, Word given) {
        int limit = wanted.inMultiword ? wanted.end : given.end;
        if (!given.inMultiword && given.start < wanted.start) {
            f++;
        } else if (!wanted.inMultiword && wanted.start < given.start) {
            g++;
        }
        int firstGold = g;
        int firstFound = f;
        while ((g < gold.size() && !gold.get(g).isBeyond(limit))
                || (f < found.size() && !found.get(f).isBeyond(limit))) {
            boolean takesGold = g < gold.size() && (f == found.size() || gold.get(g).start <= found.get(f).start);
            Word taken = takesGold ? gold.get(g++) : found.get(f++);
            limit = taken.inMultiword ? Math.max(limit, taken.end) : limit;
        }
        pairBySpelling(gold.subList(firstGold, g), found.subList(firstFound, f));
    }

    private void pairBySpelling(List<Word> left, List<Word> right) {
        List<String> a = left.stream().map(Word::spelling).toList();
        List<String> b = right.stream().map(Word::spelling).toList();
        // common[i][j] is the length of the longest common subsequence of a from i and b from j.
        int[][] common = new int[a.size() + 1][b.size() + 1];
        for (int i = a.size() - 1; i >= 0; i--) {
            for (int j = b.size() - 1; j >= 0; j--) {
                common[i][j] = a.get(i).equals(b.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        for (int i = 0, j = 0; i < a.size() && j < b.size(); ) {
            if (a.get(i).equals(b.get(j))) {
                pairs.accept(left.get(i++), right.get(j++));
            } else if (common[i][j] == common[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
    }
}
