package org.hmmtagger.crf.internal.feature;

import java.util.Arrays;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * A workspace that finds what a lexicon says of each position, from one walk over the listed words that span it: the
 * longest of them, the likeliest way to cover the sentence with them, and the probability of a boundary.
 */
final class ListedSpans {
    private static final int LONGEST = 16;

    /** The count of a position that is in no listed word. */
    private static final double UNLISTED = 0.5;

    /** A boundary's probability is told apart at these. */
    private static final double[] CUT_LEVELS = {0.001, 0.02, 0.2, 0.5, 0.8, 0.98, 0.999};

    private final Lexicon lexicon;
    private final double perCount;

    // The words that start at position i are those from firstWord[i] to firstWord[i + 1], the shortest first.
    private int[] firstWord = new int[0];
    private int[] ends = new int[64];
    private Lexicon.@Nullable Entry[] entries = new Lexicon.Entry[64];
    private double[] weights = new double[64];
    private double[] forward = new double[0];
    private double[] backward = new double[0];
    private double[] best = new double[0];
    private double[] pairs = new double[0];
    private int[] bestWord = new int[0];
    private int[] singles = new int[0];
    private int[] pairNodes = new int[0];
    private Lexicon.@Nullable Entry[] pairEntries = new Lexicon.Entry[0];

    long[] opens = new long[0];
    long[] closes = new long[0];
    long[] within = new long[0];
    long[] path = new long[0];
    long[] pathTag = new long[0];
    long[] pathCount = new long[0];
    long[] cut = new long[0];
    long[] pairCut = new long[0];

    ListedSpans(Lexicon lexicon) {
        this.lexicon = lexicon;
        perCount = 1 / lexicon.total();
    }

    long[] values(Attribute.Source source) {
        return switch (source) {
            case LISTOPENS -> opens;
            case LISTCLOSES -> closes;
            case LISTWITHIN -> within;
            case PATH -> path;
            case PATHTAG -> pathTag;
            case PATHCOUNT -> pathCount;
            case CUT -> cut;
            default -> pairCut;
        };
    }

    void match(Sentence sentence) {
        int length = sentence.size();
        if (firstWord.length <= length) {
            grow(length + length / 2 + 1);
        }
        findWords(sentence);
        markLongest(length);
        markPairCuts(length);
        sumBackward(length);
        markPath(length);
        markCuts(length);
    }

    private void grow(int room) {
        firstWord = new int[room];
        bestWord = new int[room];
        singles = new int[room];
        pairNodes = new int[room];
        pairEntries = new Lexicon.Entry[room];
        forward = new double[room];
        backward = new double[room];
        best = new double[room];
        opens = new long[room];
        closes = new long[room];
        within = new long[room];
        path = new long[room];
        pathTag = new long[room];
        pathCount = new long[room];
        cut = new long[room];
        pairCut = new long[room];
        pairs = new double[room];
    }

    private void findWords(Sentence sentence) {
        int length = sentence.size();
        walkPairs(sentence);
        int count = 0;
        for (int start = 0; start < length; start++) {
            if (count + LONGEST > ends.length) {
                ends = Arrays.copyOf(ends, 2 * ends.length);
                entries = Arrays.copyOf(entries, ends.length);
                weights = Arrays.copyOf(weights, ends.length);
            }
            firstWord[start] = count;
            count = add(count, start + 1, lexicon.entry(singles[start]));
            count = pairEntries[start] == null ? count : add(count, start + 2, pairEntries[start]);
            int node = pairNodes[start];
            for (int end = start + 2; node != Lexicon.NONE && end < Math.min(length, start + LONGEST); end++) {
                node = step(node, sentence.word(end));
                Lexicon.Entry entry = lexicon.entry(node);
                count = entry == null ? count : add(count, end + 1, entry);
            }
        }
        firstWord[length] = count;
    }

    /** Takes the first two steps from every position, a stage at a time, so that their reads from memory overlap. */
    private void walkPairs(Sentence sentence) {
        int length = sentence.size();
        for (int start = 0; start < length; start++) {
            singles[start] = lexicon.next(Lexicon.ROOT, sentence.word(start));
        }
        for (int start = 0; start < length; start++) {
            boolean goesOn = start + 1 < length && singles[start] != Lexicon.NONE;
            pairNodes[start] = goesOn ? step(singles[start], sentence.word(start + 1)) : Lexicon.NONE;
        }
        for (int start = 0; start < length; start++) {
            pairEntries[start] = lexicon.entry(pairNodes[start]);
        }
    }

    /** A phrase of a spaced script is listed with spaces between its words. */
    private int step(int node, String word) {
        int spaced = word.isEmpty() || word.charAt(0) >= 0x2E80 ? Lexicon.NONE : lexicon.next(node, ' ');
        int after = spaced == Lexicon.NONE ? spaced : lexicon.next(spaced, word);
        return after == Lexicon.NONE ? lexicon.next(node, word) : after;
    }

    private int add(int index, int end, Lexicon.@Nullable Entry entry) {
        ends[index] = end;
        entries[index] = entry;
        weights[index] = perCount * (entry == null ? UNLISTED : Math.max(1, entry.count()));
        return index + 1;
    }

    private void markLongest(int length) {
        Arrays.fill(opens, 0, length, 0);
        Arrays.fill(closes, 0, length, 0);
        Arrays.fill(within, 0, length, 0);
        for (int start = 0; start < length; start++) {
            for (int word = firstWord[start] + 1; word < firstWord[start + 1]; word++) {
                int last = ends[word] - 1;
                long match =
                        100L * Math.min(Extractor.LENGTH_LEVELS - 1, last + 1 - start) + countLevel(entries[word]) / 2;
                opens[start] = match;
                closes[last] = Math.max(closes[last], match);
                for (int i = start + 1; i < last; i++) {
                    within[i] = Math.max(within[i], match);
                }
            }
        }
    }

    /** 0 if unlisted, 1 with no count, and then one more for each factor of 4. */
    static int countLevel(Lexicon.@Nullable Entry entry) {
        return entry == null ? 0 : entry.count() == 0 ? 1 : 2 + Math.getExponent(entry.count()) / 2;
    }

    /**
     * β(i) = Σ p(w) β(end of w) over the words w from i, and likewise with max. Only ratios within a word's length matter,
     * so each is stored as β(i) / β(i + 1), which cannot underflow.
     */
    private void sumBackward(int length) {
        for (int start = length - 1; start >= 0; start--) {
            double sum = 0;
            double most = 0;
            double sumRatio = 1;
            double bestRatio = 1;
            for (int word = firstWord[start], reached = start + 1; word < firstWord[start + 1]; word++) {
                for (; reached < ends[word]; reached++) {
                    sumRatio /= backward[reached];
                    bestRatio /= best[reached];
                }
                double score = weights[word] * bestRatio;
                if (score >= most) {
                    most = score;
                    bestWord[start] = word;
                }
                weights[word] *= sumRatio;
                sum += weights[word];
            }
            backward[start] = sum;
            best[start] = most;
        }
    }

    private void markPath(int length) {
        for (int start = 0; start < length; start = ends[bestWord[start]]) {
            int end = ends[bestWord[start]];
            Lexicon.Entry entry = entries[bestWord[start]];
            long tag = entry == null ? 0 : 1L + firstTagHash(entry.tags());
            int level = countLevel(entry);
            for (int i = start; i < end; i++) {
                // Length, then place: 1 at the start, 2 inside, 3 at the end.
                path[i] = 10L * Math.min(Extractor.LENGTH_LEVELS - 1, end - start)
                        + (i == start ? 1 : i == end - 1 ? 3 : 2);
                pathTag[i] = tag;
                pathCount[i] = level;
            }
        }
    }

    private static int firstTagHash(String tags) {
        int hash = 0;
        for (int i = 0; i < tags.length() && tags.charAt(i) != ' '; i++) {
            hash = 31 * hash + tags.charAt(i);
        }
        return hash;
    }

    /** Given a boundary at i, the next word is w with probability p(w) β(end of w) / β(i). */
    private void markCuts(int length) {
        Arrays.fill(forward, 0, length + 1, 0);
        forward[0] = 1;
        for (int start = 0; start < length; start++) {
            double share = forward[start] / backward[start];
            for (int word = firstWord[start]; word < firstWord[start + 1]; word++) {
                forward[ends[word]] += share * weights[word];
            }
            cut[start] = cutLevel(forward[start]);
        }
    }

    /** Does as {@link #markCuts} with words of one and two positions only, which shows where a longer word would part. */
    private void markPairCuts(int length) {
        double ratio = 1;
        for (int start = length - 1; start >= 0; start--) {
            int second = firstWord[start] + 1;
            double pair = second < firstWord[start + 1] && ends[second] == start + 2 ? weights[second] / ratio : 0;
            ratio = weights[firstWord[start]] + pair;
            pairs[start] = pair / ratio;
        }
        double boundary = 1;
        for (int start = 0; start < length; start++) {
            pairCut[start] = cutLevel(boundary);
            boundary = 1 - boundary * pairs[start];
        }
    }

    private static int cutLevel(double probability) {
        int level = 0;
        for (double limit : CUT_LEVELS) {
            level += probability > limit ? 1 : 0;
        }
        return level;
    }

    /** Spells out the value at a position of the sentence that was matched last. */
    String name(Attribute.Source source, int position) {
        if (source != Attribute.Source.PATHTAG) {
            long value = values(source)[position];
            return source == Attribute.Source.PATH
                    ? value / 10 + "BME".substring((int) (value % 10) - 1, (int) (value % 10))
                    : Long.toString(value);
        }
        int start = 0;
        while (ends[bestWord[start]] <= position) {
            start = ends[bestWord[start]];
        }
        Lexicon.Entry entry = entries[bestWord[start]];
        return entry == null ? "" : entry.tags().split(" ", 2)[0];
    }
}
