package org.hmmtagger.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of words, optionally with a tag, a place in the source text and further columns for each. */
public final class Sentence {
    private final String[] words;
    private final String @Nullable [] tags;
    private final int @Nullable [] offsets;
    private final List<List<String>> columns;

    private Sentence(String[] words, String @Nullable [] tags, int @Nullable [] offsets, List<List<String>> columns) {
        this.words = words;
        this.tags = tags;
        this.offsets = offsets;
        this.columns = columns;
    }

    /** Returns an untagged sentence. */
    public static Sentence of(List<String> words) {
        return new Sentence(words.toArray(new String[0]), null, null, List.of());
    }

    /** Returns an untagged sentence. */
    public static Sentence of(String... words) {
        return new Sentence(words.clone(), null, null, List.of());
    }

    /** Returns this sentence with one tag for each word. */
    public Sentence withTags(List<String> tags) {
        requireOnePerWord(tags.size(), "tags");
        return new Sentence(words, tags.toArray(new String[0]), offsets, columns);
    }

    /** Returns this sentence tagged with the first {@link #size()} ids, named by {@code tagSet}. */
    public Sentence withTags(Vocabulary tagSet, int[] ids) {
        String[] names = new String[words.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = tagSet.name(ids[i]);
        }
        return new Sentence(words, names, offsets, columns);
    }

    /**
     * Returns this sentence placed in a text.
     *
     * @param offsets start and end of each word in turn; entries after the first {@code 2 * size()} are ignored
     */
    public Sentence withOffsets(int[] offsets) {
        Objects.checkFromIndexSize(0, 2 * words.length, offsets.length);
        return new Sentence(words, tags, Arrays.copyOf(offsets, 2 * words.length), columns);
    }

    /** Returns this sentence with further input columns, such as parts of speech for a chunker. */
    public Sentence withColumns(List<List<String>> columns) {
        for (List<String> column : columns) {
            requireOnePerWord(column.size(), "column values");
        }
        return new Sentence(
                words, tags, offsets, columns.stream().map(List::copyOf).toList());
    }

    /** Returns the number of words. */
    public int size() {
        return words.length;
    }

    /** Returns a word, spelled as in the input. */
    public String word(int index) {
        return words[index];
    }

    /** Returns the words, unmodifiable. */
    public List<String> words() {
        return Collections.unmodifiableList(Arrays.asList(words));
    }

    /** Tells whether the words have tags. */
    public boolean isTagged() {
        return tags != null;
    }

    /**
     * Returns the tag of a word.
     *
     * @throws IllegalStateException if the sentence is untagged
     */
    public String tag(int index) {
        return present(tags, "tags")[index];
    }

    /**
     * Returns the tags, unmodifiable.
     *
     * @throws IllegalStateException if the sentence is untagged
     */
    public List<String> tags() {
        return Collections.unmodifiableList(Arrays.asList(present(tags, "tags")));
    }

    /** Tells whether the words were cut from a text, so that {@link #start} and {@link #end} apply. */
    public boolean hasOffsets() {
        return offsets != null;
    }

    /** Returns where a word starts in the text, in {@code char}s, as {@link String#substring(int, int)} counts. */
    public int start(int index) {
        return present(offsets, "offsets")[2 * index];
    }

    /** Returns the offset just past a word's last {@code char}. */
    public int end(int index) {
        return present(offsets, "offsets")[2 * index + 1];
    }

    /** Returns the further input columns, each with one value per word; usually there are none. */
    public List<List<String>> columns() {
        return columns;
    }

    private void requireOnePerWord(int count, String what) {
        if (count != words.length) {
            throw new IllegalArgumentException(count + " " + what + " for " + words.length + " words");
        }
    }

    private static <T> T present(@Nullable T part, String name) {
        if (part == null) {
            throw new IllegalStateException("the sentence has no " + name);
        }
        return part;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sentence that
                && Arrays.equals(words, that.words)
                && Arrays.equals(tags, that.tags)
                && Arrays.equals(offsets, that.offsets)
                && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + Arrays.hashCode(tags);
    }

    /** Returns the words separated by spaces, as {@code word/TAG} when tagged. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words.length; i++) {
            text.add(tags == null ? words[i] : words[i] + "/" + tags[i]);
        }
        return text.toString();
    }
}
