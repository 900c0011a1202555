package org.hmmtagger.crf.internal.feature;

import it.unimi.dsi.fastutil.ints.Int2IntArrayMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.SpanTags;
import org.jspecify.annotations.Nullable;

/**
 * Counts a corpus once, and makes lexicons that each leave one stretch of it out. Training reads every stretch through
 * the lexicon that lacks it, and so meets new words and new uses as often as tagging will. With the whole lexicon it
 * would learn that a word's listed tags are never wrong.
 */
public final class LexiconCounts {
    public static final int FOLDS = 10;

    /** Given for a fold, leaves nothing out. */
    public static final int NO_FOLD = FOLDS;

    /** A tag is listed for a form if it has one in this many of its occurrences. */
    private static final int RAREST_SHARE = 20;

    /** The occurrences of a word with a tag, or of a span with a type, in each fold. */
    private record Tally(long[] keys, int label, int[] byFold) {
        int without(int fold) {
            return byFold[FOLDS] - (fold == NO_FOLD ? 0 : byFold[fold]);
        }

        void add(int fold) {
            byFold[fold]++;
            byFold[FOLDS]++;
        }
    }

    private final Templates templates;
    private final Spelling spelling;
    private final Vocabulary tags;
    private final List<Attribute> shelves;
    private final Long2ObjectLinkedOpenHashMap<Tally> words = new Long2ObjectLinkedOpenHashMap<>();
    private final Long2ObjectLinkedOpenHashMap<Tally> spans = new Long2ObjectLinkedOpenHashMap<>();
    private final Object2IntLinkedOpenHashMap<String> spanTypes = new Object2IntLinkedOpenHashMap<>();

    public LexiconCounts(
            List<Sentence> corpus, Vocabulary tags, @Nullable SpanTags scheme, Templates templates, Spelling spelling) {
        this.templates = templates;
        this.spelling = spelling;
        this.tags = tags;
        Map<Long, Attribute> distinct = new LinkedHashMap<>();
        distinct.put(CorpusLexicon.WORDS, Objects.requireNonNull(Attribute.parse("word")));
        for (Attribute attribute : templates.attributes) {
            if (attribute.readsLexicon()) {
                Attribute stored = attribute.form() == Form.STEM ? Attribute.parse("lower") : attribute;
                distinct.putIfAbsent(attribute.shelf(), Objects.requireNonNull(stored));
            }
        }
        shelves = List.copyOf(distinct.values());
        boolean needsSpans = templates.attributes.stream().anyMatch(Attribute::readsSpans);
        WordReader reader = new WordReader(spelling);
        for (int fold = 0; fold < FOLDS; fold++) {
            for (Sentence sentence : fold(corpus, fold)) {
                countWords(sentence, fold, reader);
                if (scheme != null && needsSpans) {
                    countSpans(sentence, fold, scheme);
                }
            }
        }
    }

    /** Folds are unbroken stretches, because a word that is new in a document tends to recur in it. */
    public static List<Sentence> fold(List<Sentence> corpus, int fold) {
        long size = corpus.size();
        return corpus.subList((int) (size * fold / FOLDS), (int) (size * (fold + 1) / FOLDS));
    }

    private void countWords(Sentence sentence, int fold, WordReader reader) {
        for (int i = 0; i < sentence.size(); i++) {
            int tag = tags.id(sentence.tag(i));
            long id = Hashes.step(spelling.hash(sentence.word(i)), tag);
            Tally tally = words.get(id);
            if (tally == null) {
                reader.load(sentence.word(i));
                long[] keys = new long[shelves.size()];
                Arrays.setAll(
                        keys, k -> CorpusLexicon.key(shelves.get(k).shelf(), Hashes.of(reader.form(shelves.get(k)))));
                tally = new Tally(keys, tag, new int[FOLDS + 1]);
                words.put(id, tally);
            }
            tally.add(fold);
        }
    }

    private void countSpans(Sentence sentence, int fold, SpanTags scheme) {
        int start = 0;
        for (int end = 1; end <= sentence.size(); end++) {
            int last = tags.id(sentence.tag(end - 1));
            if (end < sentence.size() && scheme.joins(last, tags.id(sentence.tag(end)))) {
                continue;
            }
            String type = scheme.type(last);
            if (type != null && end - start <= CorpusLexicon.LONGEST_SPAN) {
                spanTypes.putIfAbsent(type, spanTypes.size());
                int label = spanTypes.getInt(type);
                long[] keys = new long[end - start];
                long hash = CorpusLexicon.SPANS;
                for (int i = start; i < end; i++) {
                    hash = Hashes.step(hash, spelling.hash(sentence.word(i)));
                    keys[i - start] = Hashes.key(hash);
                }
                spans.computeIfAbsent(Hashes.step(hash, label), id -> new Tally(keys, label, new int[FOLDS + 1]))
                        .add(fold);
            }
            start = end;
        }
    }

    /** Returns the features as they are read with the lexicon of all but one fold. */
    public Features without(int fold, @Nullable Lexicon listed) {
        Object2IntLinkedOpenHashMap<String> tagLists = new Object2IntLinkedOpenHashMap<>();
        KeyTable wordTable = table(0, 1, fold, tagLists);
        KeyTable formTable = table(1, shelves.size(), fold, tagLists);
        CorpusLexicon lexicon = new CorpusLexicon(
                wordTable, formTable, spanTable(fold), List.copyOf(tagLists.keySet()), List.copyOf(spanTypes.keySet()));
        return new Features(templates, spelling, lexicon, listed);
    }

    private KeyTable table(int firstShelf, int endShelf, int fold, Object2IntLinkedOpenHashMap<String> tagLists) {
        Long2ObjectLinkedOpenHashMap<Int2IntArrayMap> counts = new Long2ObjectLinkedOpenHashMap<>();
        for (Tally tally : words.values()) {
            int count = tally.without(fold);
            for (int shelf = firstShelf; shelf < endShelf && count > 0; shelf++) {
                // An affix speaks for new words, which resemble rare ones: there each word counts once.
                Form form = shelves.get(shelf).form();
                counts.computeIfAbsent(tally.keys()[shelf], key -> new Int2IntArrayMap(2))
                        .mergeInt(tally.label(), form == Form.WORD || form == Form.LOWER ? count : 1, Integer::sum);
            }
        }
        Long2IntOpenHashMap entries = new Long2IntOpenHashMap(counts.size());
        for (var form : counts.long2ObjectEntrySet()) {
            int total = 0;
            for (Int2IntMap.Entry tag : form.getValue().int2IntEntrySet()) {
                total += tag.getIntValue();
            }
            String list = tagList(form.getValue(), total);
            tagLists.putIfAbsent(list, tagLists.size());
            int level = Math.min(CorpusLexicon.COUNT_LEVELS - 1, 31 - Integer.numberOfLeadingZeros(total));
            entries.put(form.getLongKey(), CorpusLexicon.COUNT_LEVELS * tagLists.getInt(list) + level);
        }
        return KeyTable.of(entries);
    }

    private String tagList(Int2IntMap counts, int total) {
        int[] seen = counts.keySet().toIntArray();
        Arrays.sort(seen);
        int commonest = seen[0];
        for (int tag : seen) {
            commonest = counts.get(tag) > counts.get(commonest) ? tag : commonest;
        }
        String list = tags.name(commonest);
        for (int tag : seen) {
            if (tag != commonest && (long) counts.get(tag) * RAREST_SHARE >= total) {
                list += "\n" + tags.name(tag);
            }
        }
        return list;
    }

    private KeyTable spanTable(int fold) {
        Long2IntOpenHashMap entries = new Long2IntOpenHashMap();
        Long2IntOpenHashMap highest = new Long2IntOpenHashMap();
        for (Tally tally : spans.values()) {
            int count = tally.without(fold);
            long whole = tally.keys()[tally.keys().length - 1];
            if (count > highest.get(whole)) {
                highest.put(whole, count);
                entries.put(whole, tally.label() + 1);
                for (long start : tally.keys()) {
                    entries.putIfAbsent(start, 0);
                }
            }
        }
        return KeyTable.of(entries);
    }
}
