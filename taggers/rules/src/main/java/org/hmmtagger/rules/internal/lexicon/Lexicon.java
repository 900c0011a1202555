package org.hmmtagger.rules.internal.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Spelling;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * Gives every word its readings. A listed word has its own tags and then those of its other casings. An unseen word has
 * the tags that rare words have. Immutable.
 */
public final class Lexicon {
    public static final int MAX_TAGS = 1000;

    /** A word is rare if all its casings together occur at most this often. */
    private static final int RARE_COUNT = 3;
    /** A tag is open if at least this share of the rarest words have it. */
    private static final double OPEN_SHARE = 0.002;

    private final Counts counts;
    private final boolean extended;
    private final Map<String, Entry> bySpelling = new HashMap<>();
    private final Map<String, Entry> byFolded = new HashMap<>();
    private final Entry unseen;

    /**
     * Takes over the counts, which must not be empty.
     *
     * @param extended whether a rare word also gets the readings of an unseen one
     */
    public Lexicon(Counts counts, boolean extended) {
        this.counts = counts;
        this.extended = extended;
        Map<String, IntArrayList> casings = new HashMap<>();
        counts.pairsByWord().forEach((word, pairs) -> {
            IntArrayList all = casings.computeIfAbsent(Spelling.fold(word), key -> new IntArrayList(2));
            for (int i = 0; i < pairs.size(); i += 2) {
                Counts.add(all, pairs.getInt(i), pairs.getInt(i + 1));
            }
        });
        IntArrayList open = openTags(casings);
        IntArrayList none = new IntArrayList();
        unseen = entry(Form.UNKNOWN | Form.UNSEEN, open, none, none);
        casings.forEach((word, all) ->
                byFolded.put(word, entry(Form.UNKNOWN, all, none, extended && isRare(all) ? open : none)));
        counts.pairsByWord().forEach((word, pairs) -> {
            IntArrayList all = casings.getOrDefault(Spelling.fold(word), pairs);
            boolean rare = isRare(all);
            bySpelling.put(word, entry(rare ? Form.RARE : 0, pairs, all, extended && rare ? open : none));
        });
    }

    /** Draws a lexicon from tagged sentences. */
    public static Lexicon of(TaggedCorpus corpus, boolean extended) {
        Counts counts = new Counts(corpus.tagSet());
        corpus.sentences().forEach(counts::add);
        return new Lexicon(counts, extended);
    }

    public static Lexicon read(ModelInput in) {
        Vocabulary tagSet = Vocabulary.of(in.readStrings());
        boolean extended = in.readInt() != 0;
        List<String> words = in.readStrings();
        int[] triples = in.readInts();
        in.require(tagSet.size() <= MAX_TAGS && triples.length > 0 && triples.length % 3 == 0, "lexicon");
        Counts counts = new Counts(tagSet);
        for (int i = 0; i < triples.length; i += 3) {
            in.require(triples[i] >= 0 && triples[i] < words.size(), "word in the lexicon");
            in.require(triples[i + 1] >= 0 && triples[i + 1] < tagSet.size(), "tag in the lexicon");
            in.require(triples[i + 2] > 0, "count in the lexicon");
            counts.add(words.get(triples[i]), triples[i + 1], triples[i + 2]);
        }
        return new Lexicon(counts, extended);
    }

    public void writeTo(ModelOutput out) {
        List<String> words = new ArrayList<>();
        IntArrayList triples = new IntArrayList();
        counts.pairsByWord().forEach((word, pairs) -> {
            for (int i = 0; i < pairs.size(); i += 2) {
                triples.add(words.size());
                triples.add(pairs.getInt(i));
                triples.add(pairs.getInt(i + 1));
            }
            words.add(word);
        });
        out.writeStrings(tagSet().names());
        out.writeInt(extended ? 1 : 0);
        out.writeStrings(words);
        out.writeInts(triples.toIntArray());
    }

    public Vocabulary tagSet() {
        return counts.tagSet();
    }

    /** Returns the number of spellings listed. */
    public int size() {
        return bySpelling.size();
    }

    public Entry entry(String word) {
        Entry entry = bySpelling.get(Spelling.normalize(word));
        return entry != null ? entry : byFolded.getOrDefault(Spelling.fold(word), unseen);
    }

    private static boolean isRare(IntArrayList pairs) {
        return total(pairs) <= RARE_COUNT;
    }

    private static long total(IntArrayList pairs) {
        long total = 0;
        for (int i = 1; i < pairs.size(); i += 2) {
            total += pairs.getInt(i);
        }
        return total;
    }

    /** Counts for each tag the rarest words that have it; in a lexicon without counts, all words are the rarest. */
    private IntArrayList openTags(Map<String, IntArrayList> casings) {
        long least = Long.MAX_VALUE;
        int[] words = new int[tagSet().size()];
        int all = 0;
        for (IntArrayList pairs : casings.values()) {
            least = Math.min(least, total(pairs));
        }
        for (IntArrayList pairs : casings.values()) {
            long beyondOneEach = total(pairs) - pairs.size() / 2;
            for (int i = 0; i < pairs.size() && beyondOneEach < least; i += 2) {
                words[pairs.getInt(i)]++;
                all++;
            }
        }
        IntArrayList open = new IntArrayList();
        for (int tag = 0; tag < words.length; tag++) {
            if (words[tag] >= Math.min(OPEN_SHARE, 1.0 / words.length) * all) {
                Counts.add(open, tag, words[tag]);
            }
        }
        return open;
    }

    private static Entry entry(int familiarity, IntArrayList own, IntArrayList casings, IntArrayList open) {
        int most = (own.size() + casings.size() + open.size()) / 2;
        IntArrayList tags = new IntArrayList(most);
        float[] weights = new float[most];
        // Borrowed readings share less than one count, so they rank behind the word's own.
        append(own, 1, tags, weights);
        append(casings, 0.5 / Math.max(1, total(casings)), tags, weights);
        append(open, 0.25 / Math.max(1, total(open)), tags, weights);
        int[] order = new int[tags.size()];
        Arrays.setAll(order, i -> i);
        IntArrays.mergeSort(order, (a, b) -> Float.compare(weights[b], weights[a]));
        float[] ranked = new float[order.length];
        for (int i = 0; i < order.length; i++) {
            ranked[i] = weights[order[i]];
            order[i] = tags.getInt(order[i]);
        }
        return new Entry(order, ranked, familiarity);
    }

    private static void append(IntArrayList pairs, double scale, IntArrayList tags, float[] weights) {
        for (int i = 0; i < pairs.size(); i += 2) {
            if (!tags.contains(pairs.getInt(i))) {
                weights[tags.size()] = (float) (scale * pairs.getInt(i + 1));
                tags.add(pairs.getInt(i));
            }
        }
    }
}
