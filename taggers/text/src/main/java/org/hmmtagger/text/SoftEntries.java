package org.hmmtagger.text;

import static org.hmmtagger.text.UnitTagger.CUT;
import static org.hmmtagger.text.UnitTagger.JOINED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hmmtagger.core.Sentence;

/**
 * Weighs a user's words against a segmenter of any method. An entry earns a bonus, and costs what the segmenter's best
 * cut loses when it is held to that word. Entries that gain are taken, the greatest gain first.
 */
final class SoftEntries {
    /**
     * The bonus for each unit after the first, since a longer match is less likely to be chance. It is a share of the
     * segmenter's usual margin, so that it means the same however large a model's scores are.
     */
    private static final double STRENGTH = 0.6;

    /** The factor on the bonus of an entry that only joins the segmenter's words, and crosses none. */
    private static final double UNCROSSED = 2;

    /** Plain prose, on which the usual margin is measured. */
    private static final String SAMPLE =
            "这座城市的历史可以追溯到很久以前，当时许多居民依靠农业生活。" + "后来政府决定修建铁路，经济因此迅速发展，人口也不断增加。如今这里有几所大学，每年吸引大量学生前来学习。";

    /** In nats; it serves a segmenter of another language, which is unsure of the sample. */
    private static final double LEAST_MARGIN = 4;

    /** An entry is weighed among this many units on either side, which keeps time linear. */
    private static final int CONTEXT = 8;

    private final DictionaryIndex dictionary;
    private final UnitTagger tagger;
    private final double margin;

    /** From unit {@code first} to before unit {@code end}. */
    private record Match(int first, int end, double gain) {}

    SoftEntries(DictionaryIndex dictionary, UnitTagger tagger) {
        this.dictionary = dictionary;
        this.tagger = tagger;
        margin = Math.max(
                LEAST_MARGIN,
                tagger.medianMargin(
                        Sentence.of(SAMPLE.chars().mapToObj(Character::toString).toList())));
    }

    /** Settles the gaps in and around the entries that are worth taking. */
    void choose(Text text, Sentence units, int[] starts, int[] ends, byte[] gaps) {
        List<Match> matches = matches(text, units.size(), starts, ends, gaps);
        if (matches.isEmpty()) {
            return;
        }
        byte[] own = Arrays.copyOf(gaps, units.size() + 1);
        tagger.settle(units, own);
        matches.replaceAll(match -> new Match(match.first, match.end, gain(match, units, gaps, own)));
        matches.sort(Comparator.comparingDouble(Match::gain).reversed());
        BitSet taken = new BitSet();
        for (Match match : matches) {
            if (match.gain > 0 && taken.get(match.first, match.end).isEmpty()) {
                taken.set(match.first, match.end);
                hold(gaps, match.first, match.end);
            }
        }
    }

    private List<Match> matches(Text text, int count, int[] starts, int[] ends, byte[] gaps) {
        List<Match> matches = new ArrayList<>();
        for (int unit = 0; unit < count; unit++) {
            int first = unit;
            dictionary.longestMatch(text, starts[first], position -> {
                int end = Arrays.binarySearch(ends, first, count, position) + 1;
                return end > first && fits(gaps, first, end) && matches.add(new Match(first, end, 0));
            });
        }
        return matches;
    }

    private double gain(Match match, Sentence units, byte[] gaps, byte[] own) {
        double bonus = STRENGTH * margin * Math.max(0.5, match.end - match.first - 1);
        if (own[match.first] == CUT && own[match.end] == CUT) {
            bonus *= UNCROSSED;
            if (fits(own, match.first, match.end)) {
                return bonus;
            }
        }
        // The context is whole words, unless one is very long.
        int from = Math.max(0, match.first - CONTEXT);
        while (own[from] != CUT && from > match.first - 2 * CONTEXT) {
            from--;
        }
        int to = Math.min(units.size(), match.end + CONTEXT);
        while (own[to] != CUT && to < match.end + 2 * CONTEXT) {
            to++;
        }
        Sentence context = Sentence.of(units.words().subList(from, to));
        byte[] near = Arrays.copyOfRange(gaps, from, to + 1);
        near[0] = CUT;
        near[to - from] = CUT;
        double free = tagger.logScore(context, near);
        hold(near, match.first - from, match.end - from);
        // A model that can cut the context in no way has nothing against the entry.
        return free == Double.NEGATIVE_INFINITY ? bonus : bonus + tagger.logScore(context, near) - free;
    }

    /** Tells whether the settled gaps allow a word. */
    private static boolean fits(byte[] gaps, int first, int end) {
        for (int i = first + 1; i < end; i++) {
            if (gaps[i] == CUT) {
                return false;
            }
        }
        return gaps[first] != JOINED && gaps[end] != JOINED;
    }

    private static void hold(byte[] gaps, int first, int end) {
        Arrays.fill(gaps, first, end, JOINED);
        gaps[first] = CUT;
        gaps[end] = CUT;
    }
}
