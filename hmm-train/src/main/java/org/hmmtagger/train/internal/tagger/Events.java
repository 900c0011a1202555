package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * Counts of (previous entry, entry, next tag), where an entry is a word with a tag. Every table of the tagger is a sum of
 * these. Tag 0 and entry 0 are the sentence boundary; an entry of word {@link #NO_WORD} stands for any word of its tag.
 */
public final class Events {
    static final int NO_WORD = -1;
    static final int FIRST_LIMIT = 1_500_000;

    private static final int TAG_BITS = 12;
    private static final int ENTRY_BITS = 26;

    final Names words = new Names();
    final Names tags = new Names();
    final IntArrayList entryWords = new IntArrayList();
    final IntArrayList entryTags = new IntArrayList();
    Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

    private final Long2IntOpenHashMap entries = new Long2IntOpenHashMap();
    private final TagLimit tagLimit = new TagLimit(TagLimit.MOST);
    private int limit;

    /** Strings numbered in the order they are met. */
    static final class Names {
        final List<String> list = new ArrayList<>();
        private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

        int id(String name) {
            int id = ids.getOrDefault(name, -1);
            if (id < 0) {
                id = list.size();
                ids.put(name, id);
                list.add(name);
            }
            return id;
        }
    }

    /** Starts with no sentences. */
    public Events() {
        this(FIRST_LIMIT);
    }

    Events(int limit) {
        this.limit = limit;
        tags.list.add("");
        entry(NO_WORD, 0);
    }

    /** Counts the tagged words of a sentence. */
    public void add(Sentence given) {
        Sentence sentence = TagLimit.taggedWords(given);
        if (sentence.size() == 0) {
            return;
        }
        int previous = 0;
        int entry = 0;
        for (int i = 0; i < sentence.size(); i++) {
            int tag = tag(sentence.tag(i));
            counts.addTo(key(previous, entry, tag), 1);
            previous = entry;
            entry = entry(words.id(sentence.word(i)), tag);
        }
        counts.addTo(key(previous, entry, 0), 1);
        keepWithinLimit();
    }

    /** Adds the counts of another part. */
    public void addAll(Events other) {
        int[] tagIds = new int[other.tags.list.size()];
        for (int tag = 1; tag < tagIds.length; tag++) {
            tagIds[tag] = tag(other.tags.list.get(tag));
        }
        int[] entryIds = new int[other.entryTags.size()];
        for (int entry = 0; entry < entryIds.length; entry++) {
            int word = other.entryWords.getInt(entry);
            entryIds[entry] = entry(
                    word == NO_WORD ? NO_WORD : words.id(other.words.list.get(word)),
                    tagIds[other.entryTags.getInt(entry)]);
        }
        // Filling a smaller open hash table in another's order would take quadratic time.
        counts.ensureCapacity(other.counts.size());
        for (Long2LongMap.Entry event : Long2LongMaps.fastIterable(other.counts)) {
            long key = event.getLongKey();
            counts.addTo(key(entryIds[previous(key)], entryIds[entry(key)], tagIds[next(key)]), event.getLongValue());
        }
        keepWithinLimit();
    }

    private int tag(String name) {
        int tag = tags.id(name);
        tagLimit.check(tag, name);
        return tag;
    }

    private int entry(int word, int tag) {
        long key = (long) word << TAG_BITS | tag;
        int entry = entries.getOrDefault(key, -1);
        if (entry < 0) {
            entry = entryTags.size();
            if (entry == 1 << ENTRY_BITS) {
                throw new BadInputException("the corpus has more than " + entry + " distinct tagged words");
            }
            entries.put(key, entry);
            entryWords.add(word);
            entryTags.add(tag);
        }
        return entry;
    }

    /** Makes events seen once forget their previous word. They keep its tag, so only word pairs lose anything. */
    private void keepWithinLimit() {
        if (counts.size() <= limit) {
            return;
        }
        Long2LongOpenHashMap kept = new Long2LongOpenHashMap(limit);
        for (Long2LongMap.Entry event : Long2LongMaps.fastIterable(counts)) {
            long key = event.getLongKey();
            if (event.getLongValue() == 1) {
                key = key(entry(NO_WORD, entryTags.getInt(previous(key))), entry(key), next(key));
            }
            kept.addTo(key, event.getLongValue());
        }
        counts = kept;
        if (kept.size() > limit / 4 * 3) {
            limit *= 2;
        }
    }

    private static long key(int previous, int entry, int next) {
        return ((long) previous << ENTRY_BITS | entry) << TAG_BITS | next;
    }

    static int previous(long key) {
        return (int) (key >>> (ENTRY_BITS + TAG_BITS));
    }

    static int entry(long key) {
        return (int) (key >>> TAG_BITS) & ((1 << ENTRY_BITS) - 1);
    }

    static int next(long key) {
        return (int) key & ((1 << TAG_BITS) - 1);
    }

    /** Writes the counts. */
    public void writeTo(ModelOutput out) {
        out.writeStrings(words.list);
        out.writeStrings(tags.list.subList(1, tags.list.size()));
        out.writeInts(entryWords.toIntArray());
        out.writeInts(entryTags.toIntArray());
        out.writeLongs(counts.keySet().toLongArray());
        out.writeLongs(counts.values().toLongArray());
    }

    /** Reads what {@link #writeTo} wrote. */
    public static Events read(ModelInput in) {
        Events events = new Events();
        in.readStrings().forEach(events.words::id);
        in.readStrings().forEach(events::tag);
        int[] entryWords = in.readInts();
        int[] entryTags = in.readInts();
        long[] keys = in.readLongs();
        long[] values = in.readLongs();
        in.require(entryWords.length == entryTags.length && keys.length == values.length, "counts");
        for (int entry = 0; entry < entryWords.length; entry++) {
            events.entry(entryWords[entry], entryTags[entry]);
        }
        events.counts = new Long2LongOpenHashMap(keys, values);
        return events;
    }
}
