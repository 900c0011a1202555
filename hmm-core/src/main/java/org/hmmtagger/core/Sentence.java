package org.hmmtagger.core;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of words. Each may have a tag with its confidence, a place in the source text, a value in any
 * number of named {@linkplain Layers layers}, and further input columns.
 *
 * <p>Sentences are equal if their words, tags, offsets, other layers, columns and multiword tokens are. Confidences, the
 * language and the name of the tags' layer are notes, and do not count.
 */
public final class Sentence {
    /** Stands among the tags for a word that has none, as in a corpus that is only partly tagged. */
    public static final String NO_TAG = "";

    private final String[] words;
    private final String @Nullable [] tags;
    private final int @Nullable [] offsets;
    private final Extras extras;

    /** What most sentences lack, kept apart so that those stay small. */
    private record Extras(
            List<List<String>> columns,
            Map<String, List<String>> layers,
            @Nullable String tagLayer,
            double @Nullable [] confidences,
            @Nullable String language,
            List<Multiword> multiwords) {
        static final Extras NONE = new Extras(List.of(), Map.of(), null, null, null, List.of());
    }

    private Sentence(String[] words, String @Nullable [] tags, int @Nullable [] offsets, Extras extras) {
        this.words = words;
        this.tags = tags;
        this.offsets = offsets;
        this.extras = extras;
    }

    /** Returns an untagged sentence. */
    public static Sentence of(List<String> words) {
        return new Sentence(words.toArray(new String[0]), null, null, Extras.NONE);
    }

    /** Returns an untagged sentence. */
    public static Sentence of(String... words) {
        return new Sentence(words.clone(), null, null, Extras.NONE);
    }

    /** Returns this sentence with one tag for each word, and no confidences. */
    public Sentence withTags(List<String> tags) {
        requireOnePerWord(tags.size(), "tags");
        return retagged(tags.toArray(new String[0]));
    }

    /** Returns this sentence tagged with the first {@link #size()} ids, named by {@code tagSet}. */
    public Sentence withTags(Vocabulary tagSet, int[] ids) {
        String[] names = new String[words.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = tagSet.name(ids[i]);
        }
        return retagged(names);
    }

    private Sentence retagged(String[] names) {
        Extras kept = extras.confidences == null
                ? extras
                : new Extras(extras.columns, extras.layers, extras.tagLayer, null, extras.language, extras.multiwords);
        return new Sentence(words, names, offsets, kept);
    }

    /** Returns this sentence with its tags, present or to come, as the layer of a name; they replace that layer. */
    public Sentence withTagLayer(String name) {
        if (name.equals(extras.tagLayer)) {
            return this;
        }
        Map<String, List<String>> others = extras.layers;
        if (others.containsKey(name)) {
            others = new LinkedHashMap<>(others);
            others.remove(name);
        }
        return with(new Extras(extras.columns, others, name, extras.confidences, extras.language, extras.multiwords));
    }

    /** Returns this sentence with the probability of each word's tag. */
    public Sentence withConfidences(double[] confidences) {
        requireOnePerWord(confidences.length, "confidences");
        return with(new Extras(
                extras.columns,
                extras.layers,
                extras.tagLayer,
                confidences.clone(),
                extras.language,
                extras.multiwords));
    }

    /** Returns this sentence marked as being in a language, such as {@code en}. */
    public Sentence withLanguage(String code) {
        return code.equals(extras.language)
                ? this
                : with(new Extras(
                        extras.columns, extras.layers, extras.tagLayer, extras.confidences, code, extras.multiwords));
    }

    /** Returns this sentence with a layer added or replaced. If that is the {@link #tagLayer()}, these are the tags. */
    public Sentence withLayer(String name, List<String> values) {
        if (name.equals(extras.tagLayer)) {
            return withTags(values);
        }
        requireOnePerWord(values.size(), name + " values");
        Map<String, List<String>> more = new LinkedHashMap<>(extras.layers);
        more.put(name, List.copyOf(values));
        return with(new Extras(
                extras.columns, more, extras.tagLayer, extras.confidences, extras.language, extras.multiwords));
    }

    /**
     * Returns this sentence placed in a text.
     *
     * @param offsets start and end of each word in turn; entries after the first {@code 2 * size()} are ignored
     */
    public Sentence withOffsets(int[] offsets) {
        Objects.checkFromIndexSize(0, 2 * words.length, offsets.length);
        return new Sentence(words, tags, Arrays.copyOf(offsets, 2 * words.length), extras);
    }

    /** Returns this sentence with further input columns, such as parts of speech for a chunker. */
    public Sentence withColumns(List<List<String>> columns) {
        for (List<String> column : columns) {
            requireOnePerWord(column.size(), "column values");
        }
        List<List<String>> copies = columns.stream().map(List::copyOf).toList();
        return with(new Extras(
                copies, extras.layers, extras.tagLayer, extras.confidences, extras.language, extras.multiwords));
    }

    /** Returns this sentence with runs of its words marked as written in one token. They are in order and apart. */
    public Sentence withMultiwords(List<Multiword> multiwords) {
        int free = 0;
        for (Multiword token : multiwords) {
            if (token.start() < free || token.end() > words.length) {
                throw new IllegalArgumentException(
                        token + " overlaps another, or runs past " + words.length + " words");
            }
            free = token.end();
        }
        return with(new Extras(
                extras.columns,
                extras.layers,
                extras.tagLayer,
                extras.confidences,
                extras.language,
                List.copyOf(multiwords)));
    }

    /** Returns this sentence less a layer. If that is the {@link #tagLayer()}, it is left untagged. */
    public Sentence withoutLayer(String name) {
        if (name.equals(extras.tagLayer)) {
            return new Sentence(
                    words,
                    null,
                    offsets,
                    new Extras(extras.columns, extras.layers, null, null, extras.language, extras.multiwords));
        }
        Map<String, List<String>> fewer = new LinkedHashMap<>(extras.layers);
        fewer.remove(name);
        return with(new Extras(
                extras.columns, fewer, extras.tagLayer, extras.confidences, extras.language, extras.multiwords));
    }

    private Sentence with(Extras changed) {
        return new Sentence(words, tags, offsets, changed);
    }

    /** Returns this sentence less the words whose tag is {@link #NO_TAG}, which may leave none. */
    public Sentence withoutUntaggedWords() {
        if (tags == null || !Arrays.asList(tags).contains(NO_TAG)) {
            return this;
        }
        int[] kept = IntStream.range(0, size()).filter(this::hasTag).toArray();
        Map<String, List<String>> layers = new LinkedHashMap<>();
        extras.layers.forEach((name, values) -> layers.put(name, select(values, kept)));
        List<List<String>> columns =
                extras.columns.stream().map(column -> select(column, kept)).toList();
        double[] confidences = hasConfidences()
                ? IntStream.of(kept).mapToDouble(this::confidence).toArray()
                : null;
        Sentence shorter = of(select(words(), kept))
                .withTags(select(tags(), kept))
                .with(new Extras(columns, layers, extras.tagLayer, confidences, extras.language, List.of()));
        return offsets == null
                ? shorter
                : shorter.withOffsets(IntStream.of(kept)
                        .flatMap(i -> IntStream.of(start(i), end(i)))
                        .toArray());
    }

    private static List<String> select(List<String> values, int[] indices) {
        return IntStream.of(indices).mapToObj(values::get).toList();
    }

    /** Returns a view of the sentence token by token. */
    public List<Token> tokens() {
        return new AbstractList<>() {
            @Override
            public Token get(int index) {
                return new Token(Sentence.this, Objects.checkIndex(index, words.length));
            }

            @Override
            public int size() {
                return words.length;
            }
        };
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

    /** Tells whether a word has a tag: the sentence is tagged, and the tag is not {@link #NO_TAG}. */
    public boolean hasTag(int index) {
        return tags != null && !tags[index].isEmpty();
    }

    /** Returns the code of the language that it was cut or tagged as, or null if that is not known. */
    public @Nullable String language() {
        return extras.language;
    }

    /** Tells whether the tags have confidences. */
    public boolean hasConfidences() {
        return extras.confidences != null;
    }

    /**
     * Returns the probability of a word's tag.
     *
     * @throws IllegalStateException if the sentence has no confidences
     */
    public double confidence(int index) {
        return present(extras.confidences, "confidences")[index];
    }

    /** Returns the name of the layer that the tags are, or null if they have none. */
    public @Nullable String tagLayer() {
        return extras.tagLayer;
    }

    /** Tells whether it has a layer. */
    public boolean hasLayer(String name) {
        return name.equals(extras.tagLayer) ? tags != null : extras.layers.containsKey(name);
    }

    /** Returns the names of its layers: that of the tags, then the others in the order they were added. */
    public List<String> layerNames() {
        List<String> names = new ArrayList<>(extras.layers.keySet());
        if (tags != null && extras.tagLayer != null) {
            names.add(0, extras.tagLayer);
        }
        return Collections.unmodifiableList(names);
    }

    /** Tells whether it has any layer other than its tags. */
    public boolean hasOtherLayers() {
        return !extras.layers.isEmpty();
    }

    /**
     * Returns a layer's value for each word, unmodifiable.
     *
     * @throws IllegalStateException if there is no such layer
     */
    public List<String> layer(String name) {
        List<String> values = name.equals(extras.tagLayer) ? tags() : extras.layers.get(name);
        if (values == null) {
            throw new IllegalStateException("the sentence has no layer '" + name + "'; it has " + layerNames());
        }
        return values;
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
        return extras.columns;
    }

    /** Returns the tokens that stand for several words, in order; usually there are none. */
    public List<Multiword> multiwords() {
        return extras.multiwords;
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
                && extras.layers.equals(that.extras.layers)
                && extras.columns.equals(that.extras.columns)
                && extras.multiwords.equals(that.extras.multiwords);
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
            text.add(hasTag(i) ? words[i] + "/" + tag(i) : words[i]);
        }
        return text.toString();
    }
}
