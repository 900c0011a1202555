package org.hmmtagger.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * Words from outside a corpus, each with a rough count and any tags, as evidence for training. Case, width, the style of
 * an apostrophe and the value of a digit make no difference. Immutable.
 *
 * <p>It is a trie, so that all the words that start at a place in a text are found in one walk: from {@link #ROOT}, by
 * {@link #next} for each character, asking {@link #entry} on the way.
 */
public final class Lexicon implements Part {
    /** The node of the empty string. */
    public static final int ROOT = 0;

    /** Stands for no node. */
    public static final int NONE = -1;

    /** The most characters in a word. */
    public static final int LONGEST_WORD = 200;

    static final int MANY_CHILDREN = 0xFF;

    private static final int MOST_HASHED = 1 << 15;

    /**
     * What is listed for a word. Words with the same share one.
     *
     * @param count rounded to a power of √2; 0 if none was given
     * @param tags in the order given, parted by spaces; may be empty
     */
    public record Entry(double count, String tags) {}

    // Nodes are numbered breadth first, so a node's children are neighbours, in the order of their labels.
    private final char[] labels;
    private final char[] entryIds;
    private final int[] firstChildren;
    private final int[] rootChildren = new int[Character.MAX_VALUE + 1];

    // A first character may have thousands of children, so each has a hash table of them, twice their number in size.
    // A slot holds a label in its upper half, and in the lower 1 plus the child's place among its siblings.
    private final int[] secondLabels;

    private final @Nullable Entry[] entries;
    private final Folding folding;
    private final double total;
    private final int size;
    private volatile @Nullable Lexicon refolded;

    Lexicon(
            Folding folding,
            char[] labels,
            char[] entryIds,
            int[] firstChildren,
            @Nullable Entry[] entries,
            double total,
            int size) {
        this.folding = folding;
        this.labels = labels;
        this.entryIds = entryIds;
        this.firstChildren = firstChildren;
        this.entries = entries;
        this.total = total;
        this.size = size;
        secondLabels = new int[2 * firstChildren[firstChildren[ROOT + 1]]];
        for (int child = firstChildren[ROOT]; child < firstChildren[ROOT + 1]; child++) {
            rootChildren[labels[child]] = child;
            hashChildren(firstChildren[child], firstChildren[child + 1] - firstChildren[child]);
        }
    }

    private void hashChildren(int first, int count) {
        for (int place = 0; count < MOST_HASHED && place < count; place++) {
            char label = labels[first + place];
            secondLabels[slotOf(label, first, count)] = (label << Character.SIZE) | (place + 1);
        }
    }

    /** Returns the slot that holds a label, or the empty one where it belongs. */
    private int slotOf(char label, int first, int count) {
        int slot = 2 * first + (((char) (label * 0x9E37) * count) >>> (Character.SIZE - 1));
        while (secondLabels[slot] != 0 && secondLabels[slot] >>> Character.SIZE != label) {
            slot = slot + 1 == 2 * (first + count) ? 2 * first : slot + 1;
        }
        return slot;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder(new Folding(new char[0]));
    }

    /** Returns the number of words. */
    public int size() {
        return size;
    }

    /** Returns the sum of the counts, in which a word that has none counts once. */
    public double total() {
        return total;
    }

    /** Returns what is listed for a word, or null if it is not listed. */
    public @Nullable Entry get(CharSequence word) {
        return entry(next(ROOT, word));
    }

    /** Returns the node that follows by some characters, or {@link #NONE}, which may also be the start. */
    public int next(int node, CharSequence characters) {
        int reached = node;
        for (int i = 0; i < characters.length() && reached != NONE; i++) {
            reached = next(reached, characters.charAt(i));
        }
        return reached;
    }

    /** Returns the node that follows by a character, or {@link #NONE} if no word goes on so. */
    public int next(int node, char character) {
        char label = folding.of(character);
        if (node == ROOT) {
            return rootChildren[label] == ROOT ? NONE : rootChildren[label];
        }
        int low = firstChildren[node];
        int count = firstChildren[node + 1] - low;
        if (count == 0) {
            return NONE;
        }
        if (node < firstChildren[ROOT + 1] && count < MOST_HASHED) {
            int place = (char) secondLabels[slotOf(label, low, count)];
            return place == 0 ? NONE : low + place - 1;
        }
        for (; count > 1; count -= count >>> 1) {
            low += labels[low + (count >>> 1)] <= label ? count >>> 1 : 0;
        }
        return labels[low] == label ? low : NONE;
    }

    /** Returns what is listed for the word that ends at a node, or null if none does or the node is {@link #NONE}. */
    public @Nullable Entry entry(int node) {
        return node == NONE ? null : entries[entryIds[node]];
    }

    /**
     * Returns this lexicon with some characters read as others, as the two Chinese scripts may be. Asked twice in a row
     * for the same, it gives the same object, so that two taggers of a model share it.
     *
     * @param variants each character, then what it is read as
     */
    public Lexicon withVariants(char[] variants) {
        Lexicon known = variants.length == 0 || Arrays.equals(variants, folding.variants) ? this : refolded;
        if (known == null || (known != this && !Arrays.equals(variants, known.folding.variants))) {
            Builder builder = new Builder(new Folding(variants.clone()));
            forEach((word, entry) ->
                    builder.add(word, entry.count, entry.tags.isEmpty() ? List.of() : List.of(entry.tags.split(" "))));
            known = builder.build();
            refolded = known;
        }
        return known;
    }

    /** Visits every word, in the folded spelling that it is kept in. */
    public void forEach(BiConsumer<String, Entry> visitor) {
        visit(ROOT, new StringBuilder(), visitor);
    }

    private void visit(int node, StringBuilder word, BiConsumer<String, Entry> visitor) {
        Entry entry = entry(node);
        if (entry != null) {
            visitor.accept(word.toString(), entry);
        }
        for (int child = firstChildren[node]; child < firstChildren[node + 1]; child++) {
            if (word.length() < LONGEST_WORD) {
                visit(child, word.append(labels[child]), visitor);
                word.setLength(word.length() - 1);
            }
        }
    }

    @Override
    public String method() {
        return "lexicon";
    }

    @Override
    public List<String> describe() {
        return List.of("lexicon: " + size + " words");
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeChars(folding.variants);
        out.writeChars(labels);
        out.writeChars(entryIds);
        byte[] children = new byte[labels.length];
        IntArrayList large = new IntArrayList();
        for (int node = 0; node < labels.length; node++) {
            int count = firstChildren[node + 1] - firstChildren[node];
            children[node] = (byte) Math.min(MANY_CHILDREN, count);
            if (count >= MANY_CHILDREN) {
                large.add(count);
            }
        }
        out.writeBytes(children);
        out.writeInts(large.toIntArray());
        List<Entry> listed = Stream.of(entries).filter(Objects::nonNull).toList();
        out.writeDoubles(listed.stream().mapToDouble(Entry::count).toArray());
        out.writeStrings(listed.stream().map(Entry::tags).toList());
        out.writeDouble(total);
        out.writeInt(size);
    }

    /** Reads what {@link #writeTo} wrote. A tagger that holds a lexicon calls {@link ModelInput#readPart} instead. */
    public static Lexicon read(ModelInput in) {
        char[] variants = in.readChars();
        char[] labels = in.readChars();
        char[] entryIds = in.readChars();
        byte[] children = in.readBytes();
        int[] large = in.readInts();
        double[] counts = in.readDoubles();
        List<String> tags = in.readStrings();
        in.require(
                variants.length % 2 == 0 && counts.length == tags.size() && counts.length <= Character.MAX_VALUE,
                "lexicon");
        in.require(
                labels.length > 0 && labels.length == entryIds.length && labels.length == children.length, "lexicon");
        // Every id has a cell, so that a damaged one needs no check.
        @Nullable Entry[] entries = new Entry[Character.MAX_VALUE + 1];
        // Entries share their tags, which keeps those in the cache.
        Map<String, String> distinct = new HashMap<>();
        for (int id = 0; id < counts.length; id++) {
            in.require(counts[id] >= 0 && counts[id] < Double.POSITIVE_INFINITY, "count in the lexicon");
            String earlier = distinct.putIfAbsent(tags.get(id), tags.get(id));
            entries[id + 1] = new Entry(counts[id], earlier == null ? tags.get(id) : earlier);
        }
        int[] firstChildren = new int[labels.length + 1];
        in.require(sumChildren(children, large, firstChildren) == labels.length, "lexicon");
        double total = in.readDouble();
        in.require(total >= 1 && total < Double.POSITIVE_INFINITY, "count in the lexicon");
        return new Lexicon(new Folding(variants), labels, entryIds, firstChildren, entries, total, in.readInt());
    }

    private static long sumChildren(byte[] children, int[] large, int[] firstChildren) {
        long next = 1;
        int used = 0;
        firstChildren[0] = 1;
        for (int node = 0; node < children.length; node++) {
            int count = children[node] & 0xFF;
            next += count == MANY_CHILDREN && used < large.length ? large[used++] & 0xFFFFFFFFL : count;
            firstChildren[node + 1] = (int) next;
        }
        return next;
    }

    /** Collects words. One that is added again keeps the greater count, and the tags of both. */
    public static final class Builder {
        private final LexiconWords words;

        private Builder(Folding folding) {
            words = new LexiconWords(folding);
        }

        /**
         * Adds a word, with a count of 0 if it has none.
         *
         * @throws IllegalArgumentException if the word is empty or too long, the count is negative, or a tag has a space
         */
        public Builder add(String word, double count, List<String> tags) {
            words.add(word, count, tags);
            return this;
        }

        /** Returns the lexicon of the words so far. */
        public Lexicon build() {
            return words.compile();
        }
    }
}
